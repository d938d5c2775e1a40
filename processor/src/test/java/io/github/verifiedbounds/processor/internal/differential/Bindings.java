package io.github.verifiedbounds.processor.internal.differential;

import io.github.verifiedbounds.processor.internal.bind.BindOptions;
import io.github.verifiedbounds.processor.internal.bind.Binder;
import io.github.verifiedbounds.processor.internal.bind.Binding;
import io.github.verifiedbounds.processor.internal.guard.Lookout;
import io.github.verifiedbounds.processor.internal.scope.Annotations;
import io.github.verifiedbounds.processor.internal.scope.Compilers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** A processor that binds the claims on the members of top-level types, and proves nothing. */
final class Bindings extends AbstractProcessor {
  private final Map<String, Binding> byMember = new HashMap<>();
  private final Set<String> seen = new HashSet<>();

  Binding of(String member) {
    return byMember.get(member);
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    // Otherwise the tripwire, which is on the tests' class path, reports every claim.
    Lookout.post(Compilers.javac(environment), seen);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Annotations.BOUND);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    List<TypeElement> roots = List.copyOf(ElementFilter.typesIn(round.getRootElements()));
    BindOptions options = new BindOptions(List.of(), "VerifiedBounds", 1, false);
    Binder binder = new Binder(processingEnv, Compilers.javac(processingEnv), options, roots, true);
    for (TypeElement root : roots) {
      seen.add(root.getQualifiedName().toString());
      for (Element member : root.getEnclosedElements()) {
        for (AnnotationMirror bound : Annotations.bounds(member)) {
          byMember.put(member.getSimpleName().toString(), binder.bind(member, bound, "ENTRY"));
        }
      }
    }
    return true;
  }
}
