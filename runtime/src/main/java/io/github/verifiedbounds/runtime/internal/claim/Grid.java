package io.github.verifiedbounds.runtime.internal.claim;

/** The values that a variable can take within its range. All are finite. */
public enum Grid {
  REAL,
  DOUBLE,
  FLOAT,
  INTEGER
}
