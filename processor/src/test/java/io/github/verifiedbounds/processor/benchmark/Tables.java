package io.github.verifiedbounds.processor.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Collects the results as Markdown. */
final class Tables {
  private final StringBuilder targets =
      new StringBuilder(header("Measure", "Result", "Target", "Met"));
  private final StringBuilder details = new StringBuilder();

  void target(String measure, String result, String target, boolean met) {
    targets.append(line(measure, result, target, met ? "yes" : "no"));
  }

  void notMeasured(String measure, String why) {
    targets.append(line(measure, "not measured: " + why, "", ""));
  }

  void startTable(String title, String... columns) {
    details.append("\n### ").append(title).append("\n\n").append(header(columns));
  }

  void row(String... cells) {
    details.append(line(cells));
  }

  String markdown() {
    return "### Targets\n\n" + targets + details;
  }

  /** Writes three significant digits. */
  static String figure(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(3)).toPlainString()
        : "none";
  }

  /** Writes a bound to four digits. */
  static String bound(double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%.3e", value) : "none";
  }

  private static String header(String... columns) {
    return line(columns) + "|---".repeat(columns.length) + "|\n";
  }

  private static String line(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
