package io.github.verifiedbounds.processor.internal.differential;

import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.program.Code;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Library;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The exact run behind a round-off, on rationals. A function's value is taken to {@link #BITS}
 * bits; a run that this could send the wrong way, or that has no real value, is given up.
 */
final class ExactArithmetic implements Arithmetic {
  private static final int BITS = 300;
  private static final Rational CLOSE = Rational.of(0x1p-200);
  private static final Rational HALF = Rational.of(1, 2);
  private static final Rational PI =
      Op.PI.kernel().precise(Enclosure.ZERO, Enclosure.ZERO, BITS).lower().toRational();

  private final JavaArithmetic integers = new JavaArithmetic();
  private boolean approximate;

  /** Tells whether a function's value has been rounded on the way. */
  boolean isApproximate() {
    return approximate;
  }

  @Override
  public void fault() {}

  @Override
  public Object given(Number value) {
    if (value instanceof Long) {
      return value;
    }
    // Only a run that uses such a value lacks a result.
    return Double.isFinite(value.doubleValue()) ? Rational.of(value.doubleValue()) : value;
  }

  @Override
  public Object literal(Code.Floating literal) {
    approximate |= literal.written() == Term.PI;
    if (literal.written() instanceof Term.Constant written) {
      return written.value();
    }
    return literal.written() == null ? given(literal.value()) : PI;
  }

  @Override
  public Object apply(Code.Operation operation, List<Object> operands) {
    if (operands.get(0) instanceof Long) {
      return integers.apply(operation, operands);
    }
    Rational a = real(operands.get(0));
    Rational b = real(operands.get(operands.size() - 1));
    return switch (operation.operator()) {
      case NEGATE -> a.negate();
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> a.multiply(b);
      case DIVIDE -> divide(a, b);
      case REMAINDER -> a.subtract(b.multiply(truncate(divide(a, b))));
      default -> JavaArithmetic.compare(operation.operator(), compare(a, b));
    };
  }

  @Override
  public Object convert(Object value, JavaType type) {
    if (type.isFloating()) {
      return value instanceof Long whole ? Rational.of(whole) : value;
    }
    if (value instanceof Long) {
      return integers.convert(value, type);
    }
    BigInteger whole = truncate(real(value)).numerator();
    require(
        whole.bitLength() < Long.SIZE
            && type.min() <= whole.longValue()
            && whole.longValue() <= type.max());
    return whole.longValue();
  }

  @Override
  public Object call(Code.LibraryCall call, List<Object> arguments) {
    Library.Overload overload = call.overload();
    if (arguments.get(0) instanceof Long) {
      return integers.call(call, arguments);
    }
    List<Rational> all = arguments.stream().map(ExactArithmetic::real).toList();
    Rational a = all.get(0);
    Rational b = all.get(all.size() - 1);
    return switch (overload.function()) {
      case ABS -> a.abs();
      case MIN -> a.min(b);
      case MAX -> a.max(b);
      case FLOOR -> floor(a);
      case CEIL -> floor(a.negate()).negate();
      case RINT -> nearest(a);
      case ROUND -> convert(floor(a.add(HALF)), overload.result());
      case SIGNUM -> Rational.of(compare(a, Rational.ZERO));
      case COPY_SIGN -> a.abs().multiply(divide(b, b.abs()));
      case FMA -> a.multiply(all.get(1)).add(b);
      case SCALB -> a.multiply(Rational.of(2).pow(b.numerator().intValue()));
      case IEEE_REMAINDER -> a.subtract(b.multiply(nearest(divide(a, b))));
      case TO_RADIANS -> a.multiply(pi()).divide(Rational.of(180));
      case TO_DEGREES -> a.multiply(Rational.of(180)).divide(pi());
      case IS_NAN, IS_INFINITE -> 0L;
      case IS_FINITE -> 1L;
      case COMPARE -> {
        require(a.signum() != 0 || b.signum() != 0);
        yield (long) compare(a, b);
      }
      case SQRT -> function(Op.SQRT, all);
      default -> function(overload.function().approximates(), all);
    };
  }

  private Rational function(Op op, List<Rational> arguments) {
    List<Enclosure> enclosed = new ArrayList<>();
    for (Rational argument : arguments) {
      require(Math.abs(argument.doubleValue()) < 1e30);
      // Each function's kinks and poles lie at integers, or are caught by the width below.
      floor(argument);
      enclosed.add(Enclosure.of(argument, BITS));
    }
    Enclosure value = op.kernel().precise(enclosed.get(0), enclosed.get(enclosed.size() - 1), BITS);
    require(
        value.defined()
            && value.isBounded()
            && Math.abs(value.lowerDouble()) < 1e30
            && value.lower().fitsRational());
    require(
        value.isPoint()
            || (value.width().doubleValue() < 0x1p-230
                && Math.abs(value.lower().magnitude()) < 4000));
    approximate |= !value.isPoint();
    return value.lower().toRational();
  }

  private Rational pi() {
    approximate = true;
    return PI;
  }

  private int compare(Rational a, Rational b) {
    Rational scale = a.abs().max(Rational.ONE);
    require(!approximate || a.subtract(b).abs().compareTo(CLOSE.multiply(scale)) > 0);
    return Integer.signum(a.compareTo(b));
  }

  private Rational divide(Rational a, Rational b) {
    require(compare(b, Rational.ZERO) != 0);
    return a.divide(b);
  }

  private Rational floor(Rational value) {
    compare(value, Rational.of(value.add(HALF).floor()));
    return Rational.of(value.floor());
  }

  private Rational truncate(Rational value) {
    return value.signum() < 0 ? floor(value.negate()).negate() : floor(value);
  }

  private Rational nearest(Rational value) {
    Rational up = floor(value.add(HALF));
    boolean tie = up.subtract(value).equals(HALF);
    return tie && up.numerator().testBit(0) ? up.subtract(Rational.ONE) : up;
  }

  /** Returns a value as a real number. */
  static Rational real(Object value) {
    require(!(value instanceof Double));
    Rational real = value instanceof Long whole ? Rational.of(whole) : (Rational) value;
    require(real.numerator().bitLength() + real.denominator().bitLength() < 20_000);
    return real;
  }

  private static void require(boolean hasValue) {
    if (!hasValue) {
      throw new Interpreter.NoResult();
    }
  }
}
