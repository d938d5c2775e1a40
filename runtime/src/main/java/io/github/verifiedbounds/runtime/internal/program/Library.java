package io.github.verifiedbounds.runtime.internal.program;

import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The table of JDK methods that code may call. A signature lists the parameters' types and then the
 * result's, by their JVM letters.
 */
public enum Library {
  SIN("sin", Op.SIN, 1),
  COS("cos", Op.COS, 1),
  TAN("tan", Op.TAN, 1.25),
  ASIN("asin", Op.ASIN, 1),
  ACOS("acos", Op.ACOS, 1),
  ATAN("atan", Op.ATAN, 1),
  ATAN2("atan2", Op.ATAN2, 2),
  EXP("exp", Op.EXP, 1),
  EXPM1("expm1", Op.EXPM1, 1),
  LOG("log", Op.LN, 1),
  LOG1P("log1p", Op.LOG1P, 1),
  LOG10("log10", Op.LOG10, 3),
  POW("pow", Op.POW, 1),
  CBRT("cbrt", Op.CBRT, 1),
  HYPOT("hypot", Op.HYPOT, 1.5),
  SINH("sinh", Op.SINH, 3),
  COSH("cosh", Op.COSH, 3),
  TANH("tanh", Op.TANH, 2.5),
  TO_RADIANS("Math", "toRadians", "DD"),
  TO_DEGREES("Math", "toDegrees", "DD"),
  SQRT("Math", "sqrt", "DD"),
  FMA("Math", "fma", "FFFF DDDD"),
  FLOOR("Math", "floor", "DD"),
  CEIL("Math", "ceil", "DD"),
  RINT("Math", "rint", "DD"),
  ROUND("Math", "round", "FI DJ"),
  ABS("Math", "abs", "II JJ FF DD"),
  MIN("Math Integer Long Float Double", "min", "III JJJ FFF DDD"),
  MAX("Math Integer Long Float Double", "max", "III JJJ FFF DDD"),
  SIGNUM("Math", "signum", "FF DD"),
  INTEGER_SIGNUM("Integer Long", "signum", "II JI"),
  COPY_SIGN("Math", "copySign", "FFF DDD"),
  SCALB("Math", "scalb", "FIF DID"),
  NEXT_UP("Math", "nextUp", "FF DD"),
  NEXT_DOWN("Math", "nextDown", "FF DD"),
  ULP("Math", "ulp", "FF DD"),
  CLAMP("Math", "clamp", "JIII JJJJ FFFF DDDD"),
  IEEE_REMAINDER("Math", "IEEEremainder", "DDD"),
  FLOOR_DIV("Math", "floorDiv", "III JIJ JJJ"),
  FLOOR_MOD("Math", "floorMod", "III JII JJJ"),
  ADD_EXACT("Math", "addExact", "III JJJ"),
  SUBTRACT_EXACT("Math", "subtractExact", "III JJJ"),
  MULTIPLY_EXACT("Math", "multiplyExact", "III JIJ JJJ"),
  TO_INT_EXACT("Math", "toIntExact", "JI"),
  IS_NAN("Float Double", "isNaN", "FZ DZ"),
  IS_INFINITE("Float Double", "isInfinite", "FZ DZ"),
  IS_FINITE("Float Double", "isFinite", "FZ DZ"),
  COMPARE("Integer Long Float Double", "compare", "III JJI FFI DDI"),
  FLOAT_TO_BITS("Float", "floatToIntBits", "FI"),
  FLOAT_TO_RAW_BITS("Float", "floatToRawIntBits", "FI"),
  BITS_TO_FLOAT("Float", "intBitsToFloat", "IF"),
  DOUBLE_TO_BITS("Double", "doubleToLongBits", "DJ"),
  DOUBLE_TO_RAW_BITS("Double", "doubleToRawLongBits", "DJ"),
  BITS_TO_DOUBLE("Double", "longBitsToDouble", "JD");

  private final String owners;
  private final String methodName;
  private final String signatures;
  private final @Nullable Op approximates;
  private final double ulps;

  /** One signature of a method. */
  public record Overload(Library function, List<JavaType> parameters, JavaType result) {}

  Library(String methodName, Op approximates, double ulps) {
    this.owners = "Math";
    this.methodName = methodName;
    this.signatures = approximates.arity() == 1 ? "DD" : "DDD";
    this.approximates = approximates;
    this.ulps = ulps;
  }

  Library(String owners, String methodName, String signatures) {
    this.owners = owners;
    this.methodName = methodName;
    this.signatures = signatures;
    this.approximates = null;
    this.ulps = 0;
  }

  /**
   * Lists every overload of a static method, or none if the table lacks it.
   *
   * @param owner the simple name of a class in {@code java.lang}
   * @param name the method's name
   */
  public static List<Overload> overloads(String owner, String name) {
    String holder = owner.equals("StrictMath") ? "Math" : owner;
    List<Overload> found = new ArrayList<>();
    for (Library function : values()) {
      if (function.methodName.equals(name)
          && List.of(function.owners.split(" ")).contains(holder)) {
        for (String signature : function.signatures.split(" ", -1)) {
          if (function.belongsTo(holder, signature)) {
            found.add(function.overload(signature));
          }
        }
      }
    }
    return found;
  }

  /** Of a method that several classes have, a wrapper class has the overload for its own type. */
  private boolean belongsTo(String holder, String signature) {
    return holder.equals("Math")
        || holder.equals(owners)
        || signature.charAt(0) == (holder.equals("Long") ? 'J' : holder.charAt(0));
  }

  private Overload overload(String signature) {
    List<JavaType> types = new ArrayList<>();
    for (int i = 0; i < signature.length(); i++) {
      types.add(
          switch (signature.charAt(i)) {
            case 'I' -> JavaType.INT;
            case 'J' -> JavaType.LONG;
            case 'F' -> JavaType.FLOAT;
            case 'D' -> JavaType.DOUBLE;
            default -> JavaType.BOOLEAN;
          });
    }
    JavaType result = types.remove(types.size() - 1);
    return new Overload(this, List.copyOf(types), result);
  }

  /** Returns the method's name in Java. */
  public String methodName() {
    return methodName;
  }

  /** Returns the real function that the method meets to within {@link #ulps}, if there is one. */
  public @Nullable Op approximates() {
    return approximates;
  }

  /** Returns the error allowed, in units in the last place of the exact value. */
  public double ulps() {
    return ulps;
  }

  /** Tells whether JDKs may differ in the result, so that a proof assumes the stated accuracy. */
  public boolean isApproximate() {
    return approximates != null || this == TO_RADIANS || this == TO_DEGREES;
  }
}
