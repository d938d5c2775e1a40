package io.github.verifiedbounds.processor.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import io.github.verifiedbounds.Bound;
import io.github.verifiedbounds.processor.BoundsProcessor;
import io.github.verifiedbounds.processor.ClaimingProcessor;
import io.github.verifiedbounds.runtime.VerifiedBound;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * Compiles sources in memory, with the processor. A test writes the diagnostic that it expects
 * beside the offending line, as in {@code // error: [Bound.False] ~ another part of the message}.
 */
public final class Build {
  /** The start of a source file in the package {@code p}. */
  public static final String HEADER = "package p;\nimport io.github.verifiedbounds.*;\n";

  private static final Pattern MARKER =
      Pattern.compile("// (error|warning|note): (.*?)(?= // (?:error|warning|note): |$)");
  private static final Pattern PACKAGE =
      Pattern.compile("^\\s*package ([\\w.]+);", Pattern.MULTILINE);
  private static final Pattern TYPE =
      Pattern.compile(
          "^(?:(?:public|final|abstract|sealed|strictfp) )*(?:class|record|enum|@?interface) ([\\p{L}\\w$]+)",
          Pattern.MULTILINE);

  private final Map<String, String> sources = new LinkedHashMap<>();
  private final List<String> options = new ArrayList<>();
  private final List<Processor> processors =
      new ArrayList<>(List.of(new BoundsProcessor(), new ClaimingProcessor()));
  private final List<File> classPath =
      new ArrayList<>(List.of(homeOf(Bound.class), homeOf(VerifiedBound.class)));

  private Build() {}

  /** Starts a build. Each source's file is named after its package and its first top-level type. */
  public static Build of(String... sources) {
    Build build = new Build();
    for (String source : sources) {
      Matcher home = PACKAGE.matcher(source);
      Matcher type = TYPE.matcher(source);
      assertTrue(type.find(), "no type starts a line in " + source);
      build.sources.put((home.find() ? home.group(1) + "." : "") + type.group(1), source);
    }
    return build;
  }

  public Build options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  /** Adds a processor that runs before ours. */
  public Build alongside(Processor other) {
    processors.add(0, other);
    return this;
  }

  /** Runs another processor in place of ours. */
  public Build only(Processor other) {
    processors.clear();
    return alongside(other);
  }

  /** Hides the compiler's environment behind a proxy. */
  public Build wrapped() {
    processors.replaceAll(own -> own instanceof BoundsProcessor ? new WrappedProcessor() : own);
    return this;
  }

  /** Puts a folder or a jar first on the class path. */
  public Build classPath(Path entry) {
    classPath.add(0, entry.toFile());
    return this;
  }

  private static File homeOf(Class<?> type) {
    try {
      return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Compiles, and checks nothing. */
  public Result run() {
    List<JavaFileObject> files = new ArrayList<>();
    sources.forEach((name, text) -> files.add(JavaFileObjects.forSourceString(name, text)));
    Compiler compiler =
        Compiler.javac().withProcessors(processors).withOptions(options).withClasspath(classPath);
    return new Result(compiler.compile(files), classPath);
  }

  /** Compiles, and checks that diagnostics and markers match one to one. */
  public Result check() {
    Result result = run();
    List<Diagnostic<? extends JavaFileObject>> unexpected = new ArrayList<>(result.diagnostics());
    List<String> problems = new ArrayList<>();
    sources.forEach((name, text) -> matchMarkers(name, text, unexpected, problems));
    unexpected.forEach(diagnostic -> problems.add("unexpected: " + diagnostic));
    if (!problems.isEmpty()) {
      fail(String.join("\n", problems));
    }
    return result;
  }

  private static void matchMarkers(
      String name,
      String source,
      List<Diagnostic<? extends JavaFileObject>> unmatched,
      List<String> problems) {
    String file = name.replace('.', '/') + ".java";
    List<String> lines = source.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      long line = i + 1;
      for (Matcher marker = MARKER.matcher(lines.get(i)); marker.find(); ) {
        unmatched.stream()
            .filter(
                found -> found.getSource() != null && found.getSource().getName().endsWith(file))
            .filter(found -> found.getLineNumber() == line && matches(found, marker))
            .findFirst()
            .ifPresentOrElse(
                unmatched::remove,
                () -> problems.add("missing at " + file + ":" + line + " " + marker.group()));
      }
    }
  }

  private static boolean matches(Diagnostic<?> diagnostic, Matcher marker) {
    String message = diagnostic.getMessage(Locale.ROOT);
    return diagnostic.getKind().name().endsWith(marker.group(1).toUpperCase(Locale.ROOT))
        && Stream.of(marker.group(2).split(" ~ ")).map(String::strip).allMatch(message::contains);
  }

  /** What a build gave. */
  public static final class Result {
    private static final String CLASS_OUTPUT = "/CLASS_OUTPUT/";

    private final Compilation compilation;
    private final ClassLoader loader;

    private Result(Compilation compilation, List<File> classPath) {
      this.compilation = compilation;
      this.loader = new OutputLoader(compilation, classPath);
    }

    public boolean succeeded() {
      return compilation.status() == Compilation.Status.SUCCESS;
    }

    public List<Diagnostic<? extends JavaFileObject>> diagnostics() {
      return compilation.diagnostics();
    }

    public List<String> messages() {
      return diagnostics().stream().map(found -> found.getMessage(Locale.ROOT)).toList();
    }

    /** Returns the source of a generated class. */
    public String generated(String name) {
      try {
        return compilation.generatedSourceFile(name).orElseThrow().getCharContent(false).toString();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** Loads a compiled class. */
    public Class<?> load(String binaryName) {
      try {
        return Class.forName(binaryName, true, loader);
      } catch (ClassNotFoundException e) {
        throw new AssertionError(e);
      }
    }

    /** Returns what a package's {@code VerifiedBounds.all()} does. */
    public List<VerifiedBound> entries(String packageName) {
      try {
        Class<?> type =
            load(packageName.isEmpty() ? "VerifiedBounds" : packageName + ".VerifiedBounds");
        List<?> all = (List<?>) type.getMethod("all").invoke(null);
        return all.stream().map(VerifiedBound.class::cast).toList();
      } catch (ReflectiveOperationException e) {
        throw new AssertionError(e);
      }
    }

    /** Writes the class files below a folder, for a later build's class path. */
    public void saveClasses(Path folder) {
      for (JavaFileObject file : compilation.generatedFiles()) {
        String path = file.toUri().getPath();
        if (path.startsWith(CLASS_OUTPUT) && path.endsWith(".class")) {
          Path target = folder.resolve(path.substring(CLASS_OUTPUT.length()));
          try (InputStream bytes = file.openInputStream()) {
            Files.createDirectories(target.getParent());
            Files.write(target, bytes.readAllBytes());
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        }
      }
    }
  }
}
