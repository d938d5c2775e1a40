package io.github.verifiedbounds.runtime.internal.interval;

/** A reusable {@link Enclosure} in doubles, which spares the hot loops any allocation. */
public final class Cell {
  public double lo;
  public double hi;
  public boolean defined;

  /** Sets all three fields. */
  public void set(double lower, double upper, boolean isDefined) {
    lo = lower;
    hi = upper;
    defined = isDefined;
  }

  /** Takes an enclosure, rounded outward. */
  public void set(Enclosure value) {
    set(value.lowerDouble(), value.upperDouble(), value.defined());
  }

  /** Records that nothing is known, not even that there is a value. */
  public void setEntire() {
    set(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
  }
}
