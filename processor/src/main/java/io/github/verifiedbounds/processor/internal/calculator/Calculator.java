package io.github.verifiedbounds.processor.internal.calculator;

import io.github.verifiedbounds.processor.internal.report.WholeFiles;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.syntax.Limits;
import io.github.verifiedbounds.runtime.internal.syntax.Suggestions;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The main class of the processor's jar. */
@Command(
    name = "java -jar verified-bounds-processor.jar",
    customSynopsis = "java -jar verified-bounds-processor.jar EXPR [OPTION]...",
    description = "Prints guaranteed digits, finds a proved range, or decides a claim.%n",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  'exp(pi) - pi' --digits 40",
      "  'x*(1-x)' --where 'x in [0,1]'",
      "  'sin(x) <= x' --where 'x in [0,10]' --plot sine.svg",
      "%nExit status: 0 proved, 1 false or undefined, 2 bad input, 3 undecided."
    })
public final class Calculator implements Callable<Integer> {
  private static final int INTERNAL_FAULT = 70;

  @Parameters(paramLabel = "EXPR", description = "A term or a comparison, in quotes.")
  private List<String> words = new ArrayList<>();

  @Option(names = "--in", paramLabel = "RANGE", description = "The range claimed for the term.")
  private @Nullable String in;

  @Option(
      names = "--where",
      paramLabel = "HYPOTHESIS",
      description = "Such as 'x in [0,1]' or 'x + y <= 1'. Repeatable.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--let",
      paramLabel = "DEFINITION",
      description = "Such as 'r(x) = x - x^3/3'. Repeatable.")
  private List<String> lets = new ArrayList<>();

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Significant digits of a value (default 20) or of a range's ends (default 6).")
  private @Nullable Integer digits;

  @Option(names = "--effort", paramLabel = "N", description = "Multiplies the work budget.")
  private int effort = 1;

  @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draws the claim.")
  private @Nullable Path plot;

  @Option(names = "--json", description = "Prints the answer as JSON.")
  private boolean json;

  @Option(names = "--help", usageHelp = true, description = "Prints this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Prints the version.")
  boolean version;

  private final CommandLine command;

  private Calculator() {
    command =
        new CommandLine(this)
            // A term may start with a minus sign, so there are no one-letter options.
            .setUnmatchedOptionsArePositionalParams(true)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler(
                (error, arguments) -> refuse(error.getMessage() + "\n  --help lists the options"))
            .setExecutionExceptionHandler((fault, line, parsed) -> reportFault(fault));
    String release = Calculator.class.getPackage().getImplementationVersion();
    command
        .getCommandSpec()
        .version("Verified Bounds " + Objects.toString(release, "(unpackaged)"));
  }

  /** Answers one question, and exits with its status. */
  public static void main(String[] arguments) {
    System.exit(new Calculator().command.execute(arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return new Calculator().command.setOut(out).setErr(err).execute(arguments);
  }

  @Override
  public Integer call() {
    if (command.getParseResult().originalArgs().equals(List.of("-h"))) {
      command.usage(command.getOut());
      return CommandLine.ExitCode.OK;
    }
    Answer answer = Answer.to(question());
    int status = answer.exitStatus();
    if (json) {
      print(command.getOut(), answer.json());
    } else {
      print(status == Answer.BAD_INPUT ? command.getErr() : command.getOut(), answer.text());
    }
    return plot == null || status == Answer.BAD_INPUT ? status : draw(answer, plot);
  }

  private Question question() {
    for (String word : words) {
      if (word.matches("--[a-zA-Z][a-zA-Z-]+(=.*)?")) {
        String option = word.replaceFirst("=.*", "");
        String near = Suggestions.nearest(option, command.getCommandSpec().optionsMap().keySet());
        throw usage(
            "unknown option " + option + (near == null ? "" : ": did you mean " + near + "?"));
      }
    }
    if (words.size() != 1) {
      throw usage(
          words.isEmpty()
              ? "give a term or a comparison, such as 'exp(pi) - pi'"
              : "expected one expression, but found "
                  + words.size()
                  + " words: put it in quotes, and each option's value too");
    }
    if (digits != null && (digits < 1 || digits > Limits.DIGITS)) {
      throw usage("--digits takes a number from 1 to " + Limits.DIGITS);
    }
    if (command.getParseResult().originalArgs().stream().anyMatch(a -> a.indexOf(0xFFFD) >= 0)) {
      throw usage(
          "a symbol was lost in the terminal's encoding: use a UTF-8 locale, or write it in ASCII,"
              + " as in pi and <=");
    }
    Settings settings = new Settings(0, 0, 0, effort, plot != null);
    return new Question(words.get(0), in, where, lets, digits, settings);
  }

  private int draw(Answer answer, Path file) {
    String picture = answer.plot();
    if (picture == null) {
      print(command.getErr(), "This answer has nothing to draw, so " + file + " was not written.");
      return answer.exitStatus();
    }
    try {
      WholeFiles.write(file, picture + "\n");
      return answer.exitStatus();
    } catch (IOException e) {
      return refuse("cannot write the plot to " + file + ": " + WholeFiles.reason(e));
    }
  }

  private ParameterException usage(String message) {
    return new ParameterException(command, message);
  }

  private int refuse(String message) {
    print(command.getErr(), Tag.USAGE.label() + " " + message);
    return Answer.BAD_INPUT;
  }

  /** Picocli's own status for a fault is 1, which a script would take for a refutation. */
  private int reportFault(Exception fault) {
    print(command.getErr(), "Internal fault: please report this command line and what follows.");
    fault.printStackTrace(command.getErr());
    command.getErr().flush();
    return INTERNAL_FAULT;
  }

  private static void print(PrintWriter stream, String text) {
    text.lines().forEach(stream::println);
    stream.flush();
  }
}
