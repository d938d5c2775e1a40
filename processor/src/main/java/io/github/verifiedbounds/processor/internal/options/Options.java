package io.github.verifiedbounds.processor.internal.options;

import io.github.verifiedbounds.runtime.internal.syntax.Limits;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * The options of one compilation. A bad value is listed as a problem, and its default stands in.
 *
 * @param effort the multiple of the default work budget
 * @param threads how many claims are proved at once
 * @param undecidedIsError whether an undecided claim fails the build
 * @param className the simple name of the generated classes
 * @param verbose whether proved claims get a note
 * @param report the folder of the report, if one is wanted
 * @param mathClasses the classes to treat as {@code Math}
 * @param problems what is wrong with the options, in words
 */
public record Options(
    int effort,
    int threads,
    boolean undecidedIsError,
    String className,
    boolean verbose,
    @Nullable Path report,
    List<String> mathClasses,
    List<String> problems) {
  private static final String EFFORT = "bounds.effort";
  private static final String THREADS = "bounds.threads";
  private static final String UNDECIDED = "bounds.undecided";
  private static final String CLASS_NAME = "bounds.className";
  private static final String VERBOSE = "bounds.verbose";
  private static final String REPORT = "bounds.report";
  private static final String MATH = "bounds.math";
  private static final int MOST_THREADS = 1024;

  /** The names of all options. */
  public static final List<String> NAMES =
      List.of(EFFORT, THREADS, UNDECIDED, CLASS_NAME, VERBOSE, REPORT, MATH);

  /** Copies the lists. */
  public Options {
    mathClasses = List.copyOf(mathClasses);
    problems = List.copyOf(problems);
  }

  /** Reads the options that a compiler was given. One without a value maps to null. */
  public static Options parse(Map<String, String> given) {
    Parser parser = new Parser(given);
    parser.rejectUnknownNames();
    return new Options(
        parser.count(EFFORT, 1, Limits.EFFORT),
        parser.count(THREADS, Runtime.getRuntime().availableProcessors(), MOST_THREADS),
        parser.undecidedIsError(),
        parser.className(),
        parser.verbose(),
        parser.report(),
        parser.mathClasses(),
        parser.problems);
  }

  private static final class Parser {
    private final Map<String, String> given;
    private final List<String> problems = new ArrayList<>();

    Parser(Map<String, String> given) {
      this.given = given;
    }

    void rejectUnknownNames() {
      for (String name : new TreeSet<>(given.keySet())) {
        if (name.startsWith("bounds.") && !NAMES.contains(name)) {
          problems.add("-A" + name + " is no option. The options are " + String.join(", ", NAMES));
        }
      }
    }

    int count(String name, int standard, int most) {
      String text = text(name, Integer.toString(standard));
      int count;
      try {
        count = Integer.parseInt(text);
      } catch (NumberFormatException e) {
        count = 0;
      }
      if (count >= 1 && count <= most) {
        return count;
      }
      reject(name, "N, with a whole number from 1 to " + most);
      return standard;
    }

    boolean undecidedIsError() {
      String text = text(UNDECIDED, "error");
      if (!text.equals("error") && !text.equals("warning")) {
        reject(UNDECIDED, "error or -A" + UNDECIDED + "=warning");
      }
      return !text.equals("warning");
    }

    String className() {
      String standard = "VerifiedBounds";
      String text = text(CLASS_NAME, standard);
      if (SourceVersion.isIdentifier(text)
          && !SourceVersion.isKeyword(text)
          && !List.of("var", "yield", "record", "sealed", "permits").contains(text)) {
        return text;
      }
      reject(CLASS_NAME, "NAME, with a class name that has no package");
      return standard;
    }

    boolean verbose() {
      String text = text(VERBOSE, "false");
      if (!List.of("", "true", "false").contains(text)) {
        reject(VERBOSE, "true, =false, or no value");
      }
      return text.isEmpty() || text.equals("true");
    }

    @Nullable Path report() {
      if (!given.containsKey(REPORT)) {
        return null;
      }
      String text = text(REPORT, "");
      Path folder;
      try {
        folder = text.isEmpty() ? null : Path.of(text);
      } catch (InvalidPathException e) {
        folder = null;
      }
      if (folder == null) {
        reject(REPORT, "DIR, with the path of a folder");
      }
      return folder;
    }

    List<String> mathClasses() {
      List<String> names = new ArrayList<>();
      if (given.containsKey(MATH)) {
        for (String name : text(MATH, "").split(",", -1)) {
          if (!SourceVersion.isName(name.strip())) {
            reject(MATH, "CLASS,..., with qualified class names");
            return List.of();
          }
          names.add(name.strip());
        }
      }
      return names;
    }

    private String text(String name, String standard) {
      String text = given.getOrDefault(name, standard);
      return text == null ? "" : text.strip();
    }

    private void reject(String name, String form) {
      problems.add(
          "\""
              + text(name, "")
              + "\" is no value for -A"
              + name
              + ". Write -A"
              + name
              + "="
              + form);
    }
  }
}
