package io.github.verifiedbounds.processor.benchmark;

import io.github.verifiedbounds.Bound;
import io.github.verifiedbounds.processor.internal.bind.BindOptions;
import io.github.verifiedbounds.processor.internal.bind.Binder;
import io.github.verifiedbounds.processor.internal.bind.Binding;
import io.github.verifiedbounds.processor.internal.scope.Compilers;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.fp.CodeProver;
import io.github.verifiedbounds.runtime.internal.program.CodeClaim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Reads the kernels as the processor does, and asks for the best bound on each one's round-off. */
@SupportedAnnotationTypes("*")
final class RoundoffBounds extends AbstractProcessor {
  private final Map<String, CodeClaim> claims = new LinkedHashMap<>();

  private RoundoffBounds() {}

  /** Returns each kernel's bound, with the time of one search for it. */
  static Map<String, Problems.Result> measure(List<Problems.Kernel> kernels, Path folder)
      throws IOException {
    Path source = folder.resolve("Kernels.java");
    Files.writeString(
        source,
        ColdJavac.source("Kernels", kernels.stream().map(Problems.Kernel::method).toList()));
    RoundoffBounds reader = new RoundoffBounds();
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      List<String> options =
          List.of(
              "-proc:only",
              "-cp",
              ColdJavac.annotationsPath(),
              "-processorpath",
              folder.toString());
      JavaCompiler.CompilationTask task =
          compiler.getTask(null, files, null, options, null, files.getJavaFileObjects(source));
      task.setProcessors(List.of(reader));
      if (!task.call()) {
        throw new IOException("javac could not read the kernels");
      }
    }
    Map<String, Problems.Result> results = new LinkedHashMap<>();
    reader.claims.forEach(
        (name, claim) -> {
          long start = System.nanoTime();
          double bound = CodeProver.roundoffBound(claim, Settings.DEFAULT);
          results.put(name, new Problems.Result(bound, (System.nanoTime() - start) / 1e9));
        });
    return results;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Binder binder =
        new Binder(
            processingEnv,
            Compilers.javac(processingEnv),
            new BindOptions(List.of(), "VerifiedBounds", 1, false),
            List.copyOf(ElementFilter.typesIn(round.getRootElements())),
            true);
    for (Element method : round.getElementsAnnotatedWith(Bound.class)) {
      String name = method.getSimpleName().toString();
      Binding binding = binder.bind(method, method.getAnnotationMirrors().get(0), name);
      if (!(binding instanceof Binding.Ready ready)) {
        throw new IllegalStateException(name + ": " + binding);
      }
      claims.put(name, ready.obligations().get(0).claim());
    }
    return false;
  }
}
