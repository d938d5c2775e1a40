package io.github.verifiedbounds.processor;

import com.google.auto.service.AutoService;
import io.github.verifiedbounds.processor.internal.collect.Mirrors;
import io.github.verifiedbounds.processor.internal.scope.Annotations;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Claims our annotations and no others, so that {@code -Xlint:processing} has nothing to warn of.
 * It must come after {@link BoundsProcessor}, which does the work, and does so by its name.
 */
@AutoService(Processor.class)
public final class ClaimingProcessor extends AbstractProcessor {
  /** Creates the processor. */
  public ClaimingProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Annotations.BOUND, Mirrors.BOUND_LIST, Annotations.GIVEN, Annotations.LET);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // They are our own.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return true;
  }
}
