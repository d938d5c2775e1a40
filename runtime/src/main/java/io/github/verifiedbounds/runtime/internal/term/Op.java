package io.github.verifiedbounds.runtime.internal.term;

import io.github.verifiedbounds.runtime.internal.interval.ArithmeticKernel;
import io.github.verifiedbounds.runtime.internal.interval.Atan2Kernel;
import io.github.verifiedbounds.runtime.internal.interval.ExponentialKernels;
import io.github.verifiedbounds.runtime.internal.interval.HyperbolicKernels;
import io.github.verifiedbounds.runtime.internal.interval.InverseHyperbolicKernels;
import io.github.verifiedbounds.runtime.internal.interval.InverseTrigKernels;
import io.github.verifiedbounds.runtime.internal.interval.Kernel;
import io.github.verifiedbounds.runtime.internal.interval.LogarithmKernels;
import io.github.verifiedbounds.runtime.internal.interval.PowerKernel;
import io.github.verifiedbounds.runtime.internal.interval.RootKernels;
import io.github.verifiedbounds.runtime.internal.interval.TrigKernel;
import org.jspecify.annotations.Nullable;

/**
 * The table of operations. A new function of one argument needs a row here and a kernel. A row's
 * derivative is a formula in the argument {@code u} and the function's own value {@code f}.
 */
public enum Op {
  PI("pi", 0, Domain.ALL, null),
  ADD("+", 2, Domain.ALL, null),
  SUBTRACT("-", 2, Domain.ALL, null),
  MULTIPLY("*", 2, Domain.ALL, null),
  DIVIDE("/", 2, Domain.NONZERO_DIVISOR, null),
  NEGATE("-", 1, Domain.ALL, null),
  /** Both {@code ^} and {@code pow}. An exponent that is a constant integer takes any base. */
  POW("pow", 2, Domain.POWER, null),
  ABS("abs", 1, Domain.ALL, null),
  MIN("min", 2, Domain.ALL, null),
  MAX("max", 2, Domain.ALL, null),
  FLOOR("floor", 1, Domain.ALL, null),
  CEIL("ceil", 1, Domain.ALL, null),
  /** The angle of the point (second argument, first argument), in (-pi, pi]. */
  ATAN2("atan2", 2, Domain.NOT_ORIGIN, null),
  HYPOT("hypot", 2, Domain.ALL, null),
  SQRT("sqrt", 1, Domain.NON_NEGATIVE, "0.5/f"),
  CBRT("cbrt", 1, Domain.ALL, "(1/3)/f^2"),
  EXP("exp", 1, Domain.ALL, "f"),
  EXPM1("expm1", 1, Domain.ALL, "exp(u)"),
  LN("ln", 1, Domain.POSITIVE, "1/u"),
  LOG1P("log1p", 1, Domain.ABOVE_MINUS_ONE, "1/(1+u)"),
  LOG2("log2", 1, Domain.POSITIVE, "(1/ln(2))/u"),
  LOG10("log10", 1, Domain.POSITIVE, "(1/ln(10))/u"),
  SIN("sin", 1, Domain.ALL, "cos(u)"),
  COS("cos", 1, Domain.ALL, "-sin(u)"),
  TAN("tan", 1, Domain.NONZERO_COSINE, "1+f^2"),
  ASIN("asin", 1, Domain.UNIT, "1/sqrt(1-u^2)"),
  ACOS("acos", 1, Domain.UNIT, "-1/sqrt(1-u^2)"),
  ATAN("atan", 1, Domain.ALL, "1/(1+u^2)"),
  SINH("sinh", 1, Domain.ALL, "cosh(u)"),
  COSH("cosh", 1, Domain.ALL, "sinh(u)"),
  TANH("tanh", 1, Domain.ALL, "1-f^2"),
  ASINH("asinh", 1, Domain.ALL, "1/sqrt(1+u^2)"),
  ACOSH("acosh", 1, Domain.FROM_ONE, "1/sqrt(u^2-1)"),
  ATANH("atanh", 1, Domain.OPEN_UNIT, "1/(1-u^2)");

  /** Where an operation has a value. */
  public enum Domain {
    ALL,
    NONZERO_DIVISOR,
    POWER,
    NOT_ORIGIN,
    NON_NEGATIVE,
    POSITIVE,
    ABOVE_MINUS_ONE,
    NONZERO_COSINE,
    UNIT,
    OPEN_UNIT,
    FROM_ONE
  }

  private final String symbol;
  private final int arity;
  private final Domain domain;
  private final @Nullable String derivative;

  Op(String symbol, int arity, Domain domain, @Nullable String derivative) {
    this.symbol = symbol;
    this.arity = arity;
    this.domain = domain;
    this.derivative = derivative;
  }

  /** Returns the operator, or the function's name in the claim language. */
  public String symbol() {
    return symbol;
  }

  /** Returns the number of arguments. */
  public int arity() {
    return arity;
  }

  /** Returns where the operation has a value. */
  public Domain domain() {
    return domain;
  }

  /** Returns the derivative's formula, or null unless this is a smooth function of one argument. */
  public @Nullable String derivative() {
    return derivative;
  }

  /** Returns the kernel. A switch, unlike a field, loads only the kernels that a claim uses. */
  public Kernel kernel() {
    return switch (this) {
      case PI -> ArithmeticKernel.PI;
      case ADD -> ArithmeticKernel.ADD;
      case SUBTRACT -> ArithmeticKernel.SUBTRACT;
      case MULTIPLY -> ArithmeticKernel.MULTIPLY;
      case DIVIDE -> ArithmeticKernel.DIVIDE;
      case NEGATE -> ArithmeticKernel.NEGATE;
      case ABS -> ArithmeticKernel.ABS;
      case MIN -> ArithmeticKernel.MIN;
      case MAX -> ArithmeticKernel.MAX;
      case FLOOR -> ArithmeticKernel.FLOOR;
      case CEIL -> ArithmeticKernel.CEIL;
      case POW -> PowerKernel.POW;
      case ATAN2 -> Atan2Kernel.ATAN2;
      case HYPOT -> RootKernels.HYPOT;
      case SQRT -> RootKernels.SQRT;
      case CBRT -> RootKernels.CBRT;
      case EXP -> ExponentialKernels.EXP;
      case EXPM1 -> ExponentialKernels.EXPM1;
      case LN -> LogarithmKernels.LN;
      case LOG1P -> LogarithmKernels.LOG1P;
      case LOG2 -> LogarithmKernels.LOG2;
      case LOG10 -> LogarithmKernels.LOG10;
      case SIN -> TrigKernel.SIN;
      case COS -> TrigKernel.COS;
      case TAN -> TrigKernel.TAN;
      case ASIN -> InverseTrigKernels.ASIN;
      case ACOS -> InverseTrigKernels.ACOS;
      case ATAN -> InverseTrigKernels.ATAN;
      case SINH -> HyperbolicKernels.SINH;
      case COSH -> HyperbolicKernels.COSH;
      case TANH -> HyperbolicKernels.TANH;
      case ASINH -> InverseHyperbolicKernels.ASINH;
      case ACOSH -> InverseHyperbolicKernels.ACOSH;
      case ATANH -> InverseHyperbolicKernels.ATANH;
    };
  }
}
