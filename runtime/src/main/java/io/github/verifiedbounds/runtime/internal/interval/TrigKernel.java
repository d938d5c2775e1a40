package io.github.verifiedbounds.runtime.internal.interval;

/**
 * Sine, cosine and tangent. They are monotone between multiples of pi/2, so the range follows from
 * the values at the ends and from which multiples may lie between them.
 */
public final class TrigKernel implements Kernel {
  public static final Kernel SIN = new TrigKernel(0, false);
  public static final Kernel COS = new TrigKernel(1, false);
  public static final Kernel TAN = new TrigKernel(0, true);

  private static final Enclosure UNIT = Enclosure.of(-1, 1);

  /** The quarter turns to add before taking the sine. */
  private final int shift;

  private final boolean tangent;

  private TrigKernel(int shift, boolean tangent) {
    this.shift = shift;
    this.tangent = tangent;
  }

  @Override
  public Enclosure precise(Enclosure a, Enclosure b, int bits) {
    long width = a.width().magnitude();
    if (width >= 3 || Series.magnitude(a) > QuarterTurns.MAX_MAGNITUDE) {
      return tangent ? Enclosure.ENTIRE : UNIT.withDefined(a.defined());
    }
    int working = Precision.working(bits);
    Enclosure range =
        width < -17 && Precision.isNarrow(a, bits)
            ? value(QuarterTurns.of(a, working), working)
            : between(
                QuarterTurns.of(Enclosure.point(a.lower()), working),
                QuarterTurns.of(Enclosure.point(a.upper()), working),
                working);
    return range.round(bits).withDefined(a.defined() && range.defined());
  }

  private Enclosure between(QuarterTurns from, QuarterTurns to, int bits) {
    int first = from.firstFrom().intValue() + shift;
    int more = to.lastUpTo().subtract(from.firstFrom()).intValue();
    boolean peak = meets(first, more, 1);
    boolean trough = meets(first, more, 3);
    if (tangent ? peak || trough : peak && trough) {
      return tangent ? Enclosure.ENTIRE : UNIT;
    }
    Enclosure ends = value(from, bits).hull(value(to, bits));
    return new Enclosure(
        trough ? UNIT.lower() : ends.lower(), peak ? UNIT.upper() : ends.upper(), ends.defined());
  }

  private Enclosure value(QuarterTurns angle, int bits) {
    Enclosure sine = angle.sine(shift, bits);
    return tangent ? sine.divide(angle.sine(1, bits), bits) : sine;
  }

  /** Whether one of the counts from {@code first} to {@code first + more} is this one modulo 4. */
  private static boolean meets(int first, int more, int quadrant) {
    return ((quadrant - first) & 3) <= more;
  }

  @Override
  public void fast(Cell out, double aLo, double aHi, double bLo, double bHi) {
    if (aHi - aLo >= 7) {
      setFullRange(out);
      return;
    }
    int from = FastTrig.count(aLo);
    int to = FastTrig.count(aHi);
    double fromRest = FastTrig.rest(aLo, from);
    double toRest = FastTrig.rest(aHi, to);
    if (Double.isNaN(fromRest + toRest)) {
      Enclosure angle = Enclosure.of(aLo, aHi);
      out.set(precise(angle, angle, 53));
      return;
    }
    int first = fromRest > 0 ? from + 1 : from;
    int more = (toRest < 0 ? to - 1 : to) - first;
    boolean peak = meets(first + shift, more, 1);
    boolean trough = meets(first + shift, more, 3);
    if (tangent ? peak || trough : peak && trough) {
      setFullRange(out);
      return;
    }
    value(out, from, fromRest);
    double lo = out.lo;
    double hi = out.hi;
    if (aLo != aHi) {
      value(out, to, toRest);
      lo = Math.min(lo, out.lo);
      hi = Math.max(hi, out.hi);
    }
    if (tangent) {
      out.set(lo, hi, true);
    } else {
      out.set(trough || lo < -1 ? -1 : lo, peak || hi > 1 ? 1 : hi, true);
    }
  }

  private void value(Cell out, int count, double rest) {
    if (tangent) {
      FastTrig.tangent(out, count, rest, count == 0);
    } else {
      FastTrig.sine(out, count + shift, rest, count == 0);
    }
  }

  private void setFullRange(Cell out) {
    if (tangent) {
      out.setEntire();
    } else {
      out.set(-1, 1, true);
    }
  }
}
