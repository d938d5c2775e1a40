package io.github.verifiedbounds.processor.internal.plot;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;

/** The shapes of one picture. Their colours come from {@code plot.css}, by class. */
final class Canvas {
  static final int WIDTH = 640;
  private static final double LETTER = 6.7;

  private final StringBuilder shapes = new StringBuilder();
  private final Map<String, String> legend = new LinkedHashMap<>();

  void box(String style, double x1, double y1, double x2, double y2) {
    path(style, outline(x1, y1, x2, y2));
  }

  static String outline(double x1, double y1, double x2, double y2) {
    return "M" + pixel(x1) + " " + pixel(y1) + "H" + pixel(x2) + "V" + pixel(y2) + "H" + pixel(x1)
        + "z";
  }

  void line(String style, double x1, double y1, double x2, double y2) {
    path(style, "M" + pixel(x1) + " " + pixel(y1) + "L" + pixel(x2) + " " + pixel(y2));
  }

  void path(String style, CharSequence data) {
    shapes.append("<path class=\"").append(style).append("\" d=\"").append(data).append("\"/>");
  }

  void dot(String style, double x, double y) {
    shapes.append(
        "<circle class=\""
            + style
            + "\" cx=\""
            + pixel(x)
            + "\" cy=\""
            + pixel(y)
            + "\" r=\"5\"/>");
  }

  void text(String anchor, double x, double y, String text) {
    shapes.append(
        "<text x=\"" + pixel(x) + "\" y=\"" + pixel(y) + "\" text-anchor=\"" + anchor + "\">");
    shapes.append(Markup.escape(text)).append("</text>");
  }

  /** Draws ticks and their values below a height. */
  void horizontalAxis(Axis axis, double y) {
    line("axis", axis.start(), y, axis.end(), y);
    double free = 0;
    for (BigDecimal tick : axis.ticks(6)) {
      double x = axis.at(tick.doubleValue());
      String label = Axis.label(tick);
      double half = label.length() * LETTER / 2;
      line("axis", x, y, x, y + 4);
      if (x - half >= free && x + half <= WIDTH) {
        text("middle", x, y + 16, label);
        free = x + half + LETTER;
      }
    }
  }

  /** Draws ticks and their values to the left of a position. */
  void verticalAxis(Axis axis, double x) {
    line("axis", x, axis.start(), x, axis.end());
    for (BigDecimal tick : axis.ticks(5)) {
      double y = axis.at(tick.doubleValue());
      line("axis", x - 4, y, x, y);
      text("end", x - 6, y + 4, Axis.label(tick));
    }
  }

  /** Returns the width that the values of a vertical axis need. */
  static double gutter(Axis axis) {
    int longest = 4;
    for (BigDecimal tick : axis.ticks(5)) {
      longest = Math.max(longest, Axis.label(tick).length());
    }
    return 12 + longest * LETTER;
  }

  void key(String style, String meaning) {
    legend.putIfAbsent(meaning, style);
  }

  /** Adds the legend below a height, and returns the whole element. */
  String finish(double height, String title, String css) {
    double x = 8;
    double y = height + 14;
    for (Map.Entry<String, String> entry : legend.entrySet()) {
      double width = 32 + entry.getKey().length() * LETTER;
      if (x > 8 && x + width > WIDTH) {
        x = 8;
        y += 18;
      }
      switch (entry.getValue()) {
        case "curve" -> line("curve", x, y - 4, x + 12, y - 4);
        case "bad", "value" -> dot(entry.getValue(), x + 6, y - 4);
        default -> box(entry.getValue(), x, y - 9, x + 12, y + 1);
      }
      text("start", x + 17, y, entry.getKey());
      x += width;
    }
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"plot\" role=\"img\" viewBox=\"0 0 "
        + WIDTH
        + " "
        + pixel(y + 10)
        + "\"><title>"
        + Markup.escape(title)
        + "</title>"
        + (css.isEmpty() ? "" : "<style>" + css + "</style>")
        + shapes
        + "</svg>";
  }

  /** Writes a position to a tenth of a pixel. */
  static String pixel(double position) {
    long tenths = Math.max(0, Math.round(position * 10));
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : tenths / 10 + "." + tenths % 10;
  }
}
