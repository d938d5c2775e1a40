package io.github.verifiedbounds.processor.internal.differential;

import io.github.verifiedbounds.processor.internal.differential.RandomExpressions.Variable;
import io.github.verifiedbounds.processor.internal.differential.RandomExpressions.Width;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/** Writes one random method of {@link RandomClass}, with every kind of statement that is read. */
final class RandomMethod {
  private static final double[][] REAL_RANGES = {
    {0, 1},
    {-1, 1},
    {1, 2},
    {-360, 360},
    {0.125, 1000},
    {-4, -0.5},
    {0, 0x1p-1020},
    {-0x1p600, 0x1p600},
    {-8, 8},
    {0.5, 3}
  };
  private static final double[][] WHOLE_RANGES = {{0, 2}, {-5, 5}, {1, 100}, {-100, 127}};

  private final Random random;
  private final int size;
  private final boolean onInstance;
  private final List<Variable> variables = new ArrayList<>();
  private final List<String> flags = new ArrayList<>();
  private final List<String> loops = new ArrayList<>();
  private final Map<String, Domain> domains = new HashMap<>(RandomClass.FIELDS);
  private final RandomExpressions expressions;
  private final String resultType;
  private final String source;
  private boolean hasMode;
  private int names;

  /** The size is the depth of expressions and of statements. */
  RandomMethod(String name, long seed, int size) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.size = size;
    this.onInstance = random.nextInt(4) == 0;
    this.expressions = new RandomExpressions(random, variables, flags, onInstance);
    this.resultType =
        expressions.pick("double", "double", "double", "double", "float", "int", "long");
    String parameters = parameters();
    StringBuilder body = new StringBuilder();
    for (int i = random.nextInt(size + 2); i > 0; i--) {
      body.append("  ").append(statement(size - 1)).append('\n');
    }
    this.source =
        "@Bound(in = \"(-inf, inf)\")\n%s%s %s(%s) {\n%s  return %s;\n}\n"
            .formatted(
                onInstance ? "" : "static ", resultType, name, parameters, body, result(size));
  }

  String source() {
    return source;
  }

  /** Returns the values that each input may have, under the name that claims give it. */
  Map<String, Domain> domains() {
    return domains;
  }

  private String parameters() {
    List<String> all = new ArrayList<>(List.of(parameter("x", "double")));
    if (random.nextInt(3) == 0) {
      all.add(parameter("y", expressions.pick("double", "float")));
    }
    if (random.nextInt(3) == 0) {
      all.add(parameter("n", expressions.pick("int", "int", "long", "short", "byte")));
    }
    if (random.nextInt(6) == 0) {
      all.add("boolean flag");
      flags.add("flag");
      domains.put("flag", new Domain(JavaType.BOOLEAN, 0, 1));
    }
    if (random.nextInt(6) == 0) {
      all.add("Mode mode");
      flags.add("mode != Mode.HOLD");
      hasMode = true;
    }
    if (random.nextInt(8) == 0) {
      all.add("Wind wind");
      variables.add(
          new Variable(
              expressions.pick("wind.speed()", "wind.speed", "wind.head()"), "double", false));
    }
    if (onInstance) {
      variables.add(new Variable(expressions.pick("gain", "this.gain"), "double", true));
      variables.add(new Variable("this.count", "int", true));
    }
    return String.join(", ", all);
  }

  private String parameter(String name, String keyword) {
    JavaType type = JavaType.valueOf(keyword.toUpperCase(Locale.ROOT));
    variables.add(new Variable(name, keyword, true));
    variables.add(new Variable(name, keyword, false));
    if (random.nextInt(16) == 0) {
      domains.put(name, Domain.any(type));
      return keyword + " " + name;
    }
    double[][] ranges = type.isFloating() ? REAL_RANGES : WHOLE_RANGES;
    double[] ends = ranges[random.nextInt(type == JavaType.FLOAT ? 6 : ranges.length)];
    domains.put(name, new Domain(type, ends[0], ends[1]));
    return "@Given(\"[%s, %s]\") %s %s".formatted(text(ends[0]), text(ends[1]), keyword, name);
  }

  private static String text(double end) {
    boolean extreme = end != 0 && Math.abs(Math.getExponent(end)) > 20;
    return extreme ? Double.toHexString(end) : Double.toString(end);
  }

  private String result(int depth) {
    return expressions.number(Width.valueOf(resultType.toUpperCase(Locale.ROOT)), depth);
  }

  private String statement(int depth) {
    int below = depth - 1;
    return switch (random.nextInt(depth < 0 ? 9 : 16)) {
      case 0, 1, 2 -> declaration();
      case 3, 4, 5 -> expressions.assignment(Width.DOUBLE, size - 1) + ";";
      case 6, 7 -> "if (" + expressions.condition(size - 2) + ") " + jump();
      case 8 -> localArray();
      case 9, 10 ->
          "if ("
              + expressions.condition(size - 1)
              + ") "
              + block(below)
              + (random.nextBoolean() ? " else " + block(below) : "");
      case 11, 12 -> loop(below);
      case 13 -> switchStatement(below);
      case 14 -> "assert " + expressions.pick("x > 0.5", "Double.isNaN(x)") + ";";
      default -> "synchronized (Util.class) " + block(below);
    };
  }

  private String block(int depth) {
    int variablesBefore = variables.size();
    StringBuilder text = new StringBuilder("{ ");
    for (int i = 1 + random.nextInt(2); i > 0; i--) {
      text.append(statement(depth)).append(' ');
    }
    variables.subList(variablesBefore, variables.size()).clear();
    return text + "}";
  }

  private String jump() {
    if (!loops.isEmpty() && random.nextBoolean()) {
      String label = random.nextBoolean() ? "" : " " + loops.get(random.nextInt(loops.size()));
      return expressions.pick("break", "continue") + label + ";";
    }
    return random.nextInt(3) == 0
        ? "throw new IllegalStateException(\"at \" + x);"
        : "return " + result(size - 1) + ";";
  }

  private String declaration() {
    String type =
        expressions.pick("double", "double", "double", "float", "int", "long", "short", "char");
    // A local named G hides the constant.
    boolean hides =
        type.equals("double")
            && random.nextInt(4) == 0
            && variables.stream().noneMatch(v -> v.name().equals("G"));
    String keyword = expressions.pick(type, type, "var", "final " + type);
    Variable local = new Variable(hides ? "G" : "v" + names++, type, !keyword.startsWith("final"));
    String value = expressions.number(local.width(), size - 1);
    if (hides) {
      value = value.replaceAll("\\bG\\b", "Subject.G");
    }
    variables.add(local);
    boolean cast = keyword.equals("var") || type.equals("short") || type.equals("char");
    return keyword + " " + local.name() + " = " + (cast ? "(" + type + ") " : "") + value + ";";
  }

  private String localArray() {
    String name = "a" + names++;
    String start =
        random.nextBoolean()
            ? "new double[3]"
            : "{x, " + expressions.number(Width.DOUBLE, size - 2) + ", 1}";
    String target = expressions.pick(name, name + "Alias") + "[" + expressions.index(0) + "]";
    String value = expressions.number(Width.DOUBLE, size - 2);
    String write =
        expressions.pick(
            target + " = " + value,
            target + " += " + value,
            target + "++",
            "fill(" + name + ", " + value + ")");
    variables.add(new Variable(name + "[" + random.nextInt(3) + "]", "double", true));
    return "double[] %s = %s; var %sAlias = %s; %s;".formatted(name, start, name, name, write);
  }

  private String loop(int depth) {
    String counter = "i" + names++;
    String label = "loop" + counter;
    int kind = random.nextInt(4);
    String limit =
        expressions.pick(
            "2",
            "3",
            "STEPS",
            "Math.min(3, " + expressions.number(Width.DOUBLE, 0).replaceAll("\\bG\\b", "1") + ")");
    variables.add(new Variable(counter, kind == 3 ? "double" : "int", false));
    loops.add(label);
    String body = block(depth);
    loops.remove(label);
    variables.remove(variables.size() - 1);
    return switch (kind) {
      case 0 -> "%s: for (int %s = 0; %2$s < %s; %2$s++) %s".formatted(label, counter, limit, body);
      case 1 ->
          "int %2$s = 0; %1$s: while (%2$s++ < %3$s) %4$s".formatted(label, counter, limit, body);
      case 2 ->
          "int %2$s = 0; %1$s: do %4$s while (++%2$s < %3$s);"
              .formatted(label, counter, limit, body);
      default ->
          "%s: for (double %s : %s) %s"
              .formatted(label, counter, expressions.pick("TABLE", "GRID[0]"), body);
    };
  }

  private String switchStatement(int depth) {
    boolean onMode = hasMode && random.nextBoolean();
    boolean arrows = random.nextBoolean();
    List<String> labels =
        new ArrayList<>(
            onMode ? List.of("case CLIMB", "case HOLD") : List.of("case 0", "case 1, 2"));
    if (random.nextBoolean()) {
      labels.add(random.nextInt(3), "default");
    }
    StringBuilder text =
        new StringBuilder(
            "switch (" + (onMode ? "mode" : expressions.number(Width.INT, size - 2)) + ") { ");
    for (String label : labels) {
      text.append(label)
          .append(arrows ? " -> " : ": ")
          .append(block(depth))
          .append(arrows || random.nextBoolean() ? " " : " break; ");
    }
    return text + "}";
  }
}
