package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.processor.internal.scope.Compilation;
import io.github.verifiedbounds.processor.internal.scope.Javac;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Turns the annotations of one round into what the provers take. It runs on the compiler's thread,
 * and must not outlive the round.
 */
public final class Binder {
  private final Context context;
  private final Fingerprints fingerprints;

  /**
   * Creates the binder for one round.
   *
   * @param environment the processor's environment
   * @param javac the way to trees, or null under another compiler
   * @param options the processor's options
   * @param roots the top-level types of all rounds so far
   * @param lastRound whether nothing more will be generated
   */
  public Binder(
      ProcessingEnvironment environment,
      @Nullable Javac javac,
      BindOptions options,
      List<TypeElement> roots,
      boolean lastRound) {
    Compilation compilation =
        new Compilation(environment, javac, roots, options.generatedClass(), lastRound);
    this.context = new Context(compilation, options, lastRound);
    this.fingerprints = new Fingerprints(compilation);
  }

  /** Binds one {@code @Bound}, whose entry will have the given name. */
  public Binding bind(Element annotated, AnnotationMirror bound, String entryName) {
    return new BoundTask(context, fingerprints, annotated, bound, entryName).run();
  }

  /** Checks the {@code @Given} of a parameter or field, whether or not a claim uses it. */
  public Binding checkGiven(Element annotated) {
    return annotated instanceof VariableElement variable
        ? new GivenTask(context, variable).run()
        : Task.NOTHING_TO_PROVE;
  }

  /** Checks the {@code @Let} of an element, whether or not a claim uses it. */
  public Binding checkLet(Element annotated) {
    return new LetTask(context, annotated).run();
  }

  /** Lists the names among the math classes that are no class. */
  public List<String> unknownMathClasses() {
    List<String> unknown = new ArrayList<>();
    for (String name : context.options().mathClasses()) {
      if (!SourceVersion.isName(name)
          || context.compilation().elements().getTypeElement(name) == null) {
        unknown.add(name);
      }
    }
    return unknown;
  }

  /**
   * Tells whether an input of an earlier compilation's proof is, as far as can be seen, the same.
   */
  public boolean isCurrent(Input input) {
    return fingerprints.isCurrent(input);
  }
}
