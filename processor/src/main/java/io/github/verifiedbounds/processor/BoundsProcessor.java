package io.github.verifiedbounds.processor;

import com.google.auto.service.AutoService;
import io.github.verifiedbounds.processor.internal.options.Options;
import io.github.verifiedbounds.processor.internal.rounds.Rounds;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Proves every {@code @Bound} of a compilation, and generates each package's {@code
 * VerifiedBounds}.
 *
 * <p>It asks to see all sources, because a class whose last claim was just removed must lose its
 * entries too. It claims nothing, so that other processors still run; {@link ClaimingProcessor}
 * claims our annotations.
 */
@AutoService(Processor.class)
public final class BoundsProcessor extends AbstractProcessor {
  private @Nullable Rounds rounds;

  /** Creates the processor, for one compilation. */
  public BoundsProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.copyOf(Options.NAMES);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (rounds == null) {
      rounds = new Rounds(processingEnv);
    }
    rounds.process(round);
    return false;
  }
}
