package io.github.verifiedbounds.processor.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Stands for someone else's processor: it writes one given source in each round. */
public final class Generator extends AbstractProcessor {
  private final Iterator<String> namesAndSources;

  /** Takes a qualified name and a source for the first round, then for the second, and so on. */
  public Generator(String... namesAndSources) {
    this.namesAndSources = List.of(namesAndSources).iterator();
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (namesAndSources.hasNext()) {
      try (Writer writer =
          processingEnv.getFiler().createSourceFile(namesAndSources.next()).openWriter()) {
        writer.write(namesAndSources.next());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return false;
  }
}
