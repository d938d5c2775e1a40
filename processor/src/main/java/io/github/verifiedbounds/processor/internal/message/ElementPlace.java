package io.github.verifiedbounds.processor.internal.message;

import io.github.verifiedbounds.processor.internal.bind.Site;
import io.github.verifiedbounds.processor.internal.collect.Written;
import java.util.Map;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** A position as any compiler can give it, which is not exact within a repeated annotation. */
record ElementPlace(Messager messager, Written written, Site site) implements Place {
  @Override
  public void print(Diagnostic.Kind severity, String message) {
    messager.printMessage(severity, message, written.element(), written.mirror(), attribute());
  }

  private @Nullable AnnotationValue attribute() {
    for (Map.Entry<? extends ExecutableElement, ? extends AnnotationValue> attribute :
        written.mirror().getElementValues().entrySet()) {
      if (attribute.getKey().getSimpleName().contentEquals(site.attribute())) {
        return attribute.getValue();
      }
    }
    return null;
  }

  @Override
  public String file() {
    String outermost = "";
    for (Element outer = written.element(); outer != null; outer = outer.getEnclosingElement()) {
      if (outer instanceof TypeElement type) {
        outermost = type.getQualifiedName().toString();
      }
    }
    return outermost.replace('.', '/') + ".java";
  }

  @Override
  public long line() {
    return 0;
  }
}
