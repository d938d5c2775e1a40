package io.github.verifiedbounds.runtime.internal.interval;

/** The kernels that need no approximation, and the constant pi. */
public enum ArithmeticKernel implements Kernel {
  PI,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  NEGATE,
  ABS,
  MIN,
  MAX,
  FLOOR,
  CEIL;

  @Override
  public Enclosure precise(Enclosure a, Enclosure b, int bits) {
    return switch (this) {
      case PI -> Constants.pi(bits);
      case ADD -> a.add(b, bits);
      case SUBTRACT -> a.subtract(b, bits);
      case MULTIPLY -> a.multiply(b, bits);
      case DIVIDE -> a.divide(b, bits);
      case NEGATE -> a.negate();
      case ABS -> a.abs();
      case MIN ->
          new Enclosure(
              a.lower().min(b.lower()), a.upper().min(b.upper()), a.defined() && b.defined());
      case MAX ->
          new Enclosure(
              a.lower().max(b.lower()), a.upper().max(b.upper()), a.defined() && b.defined());
      case FLOOR, CEIL ->
          new Enclosure(
              a.lower().roundToInteger(this == CEIL),
              a.upper().roundToInteger(this == CEIL),
              a.defined());
    };
  }

  @Override
  public void fast(Cell out, double aLo, double aHi, double bLo, double bHi) {
    switch (this) {
      case PI -> out.set(Math.PI, Approximations.PI_ABOVE, true);
      case ADD -> out.set(Outward.addDown(aLo, bLo), Outward.addUp(aHi, bHi), true);
      case SUBTRACT -> out.set(Outward.subDown(aLo, bHi), Outward.subUp(aHi, bLo), true);
      case MULTIPLY -> FastOps.multiply(out, aLo, aHi, bLo, bHi);
      case DIVIDE -> FastOps.divide(out, aLo, aHi, bLo, bHi);
      case NEGATE -> out.set(-aHi, -aLo, true);
      case ABS -> FastOps.abs(out, aLo, aHi);
      case MIN -> out.set(Math.min(aLo, bLo), Math.min(aHi, bHi), true);
      case MAX -> out.set(Math.max(aLo, bLo), Math.max(aHi, bHi), true);
      case FLOOR -> out.set(Math.floor(aLo), Math.floor(aHi), true);
      case CEIL -> out.set(Math.ceil(aLo), Math.ceil(aHi), true);
    }
  }
}
