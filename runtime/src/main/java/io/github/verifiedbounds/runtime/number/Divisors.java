package io.github.verifiedbounds.runtime.number;

import java.math.BigInteger;

/** Common divisors, with short cuts for the small numbers and powers of two that prevail. */
final class Divisors {
  private static final int LEADING_BITS = 60;

  private Divisors() {}

  /** Returns the greatest common divisor, which is not negative. */
  static BigInteger greatest(BigInteger a, BigInteger b) {
    if (a.signum() == 0 || b.signum() == 0) {
      return a.add(b).abs();
    }
    if (a.bitLength() < 63 && b.bitLength() < 63) {
      return BigInteger.valueOf(greatest(Math.abs(a.longValue()), Math.abs(b.longValue())));
    }
    int twosOfA = a.getLowestSetBit();
    int twosOfB = b.getLowestSetBit();
    BigInteger oddA = a.abs().shiftRight(twosOfA);
    BigInteger oddB = b.abs().shiftRight(twosOfB);
    return lehmer(oddA.max(oddB), oddA.min(oddB)).shiftLeft(Math.min(twosOfA, twosOfB));
  }

  private static long greatest(long a, long b) {
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return a;
  }

  /** Divides by a positive divisor that leaves no remainder. */
  static BigInteger remove(BigInteger value, BigInteger divisor) {
    int twos = divisor.getLowestSetBit();
    return twos == divisor.bitLength() - 1 ? value.shiftRight(twos) : value.divide(divisor);
  }

  /** Euclid's steps, many at a time on the leading bits (Knuth, TAOCP 4.5.2, algorithm L). */
  private static BigInteger lehmer(BigInteger large, BigInteger small) {
    while (small.bitLength() > LEADING_BITS) {
      int shift = large.bitLength() - LEADING_BITS;
      long u = large.shiftRight(shift).longValue();
      long v = small.shiftRight(shift).longValue();
      long a = 1;
      long b = 0;
      long c = 0;
      long d = 1;
      while (v + c != 0 && v + d != 0 && (u + a) / (v + c) == (u + b) / (v + d)) {
        long quotient = (u + a) / (v + c);
        long nextC = a - quotient * c;
        long nextD = b - quotient * d;
        long nextV = u - quotient * v;
        a = c;
        b = d;
        u = v;
        c = nextC;
        d = nextD;
        v = nextV;
      }
      BigInteger next = b == 0 ? large.mod(small) : combine(c, large, d, small);
      large = b == 0 ? small : combine(a, large, b, small);
      small = next;
    }
    if (small.bitLength() <= 1) {
      return small.signum() == 0 ? large : small;
    }
    return BigInteger.valueOf(greatest(small.longValue(), large.mod(small).longValue()));
  }

  private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
    return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
  }
}
