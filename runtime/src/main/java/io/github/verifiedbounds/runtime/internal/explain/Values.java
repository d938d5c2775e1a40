package io.github.verifiedbounds.runtime.internal.explain;

import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Decimals;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.syntax.ExactValues;
import io.github.verifiedbounds.runtime.internal.term.Op;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.internal.term.Terms;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Evaluates terms at a point, for the sake of a message or a plot. */
public final class Values {
  private static final int SHORT = 12;

  private Values() {}

  /** Encloses a term at a point. Returns null if it has no value there, or needs Java code. */
  public static @Nullable Enclosure at(Term term, Map<String, Enclosure> point, int bits) {
    IdentityHashMap<Term, Enclosure> values = new IdentityHashMap<>();
    Set<Term> varying = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Term next : Terms.postOrder(List.of(term))) {
      Enclosure value = null;
      if (next instanceof Term.Constant constant) {
        value = Enclosure.of(constant.value(), bits);
      } else if (next instanceof Term.Symbol symbol) {
        value = point.get(symbol.name());
        varying.add(next);
      } else if (next instanceof Term.Apply apply) {
        List<Term> arguments = apply.arguments();
        Enclosure a = operand(arguments, 0, values);
        Enclosure b = operand(arguments, 1, values);
        if (!Collections.disjoint(varying, arguments)) {
          varying.add(next);
        }
        value =
            apply.op() == Op.POW && !varying.contains(arguments.get(1)) && isSmallInteger(b)
                ? a.pow(b.lower().toFixed(0, false), bits)
                : apply.op().kernel().precise(a, b, bits);
      }
      if (value == null || !value.defined()) {
        return null;
      }
      values.put(next, value);
    }
    return values.get(term);
  }

  private static Enclosure operand(
      List<Term> arguments, int index, IdentityHashMap<Term, Enclosure> values) {
    return index < arguments.size()
        ? Objects.requireNonNull(values.get(arguments.get(index)))
        : Enclosure.ZERO;
  }

  /** The kernel of powers takes no negative base, as a constant integer exponent must. */
  private static boolean isSmallInteger(Enclosure exponent) {
    Dyadic value = exponent.lower();
    return exponent.isPoint() && value.isInteger() && value.magnitude() < Long.SIZE;
  }

  /** Encloses a term without variables, or returns null. */
  public static @Nullable Enclosure of(@Nullable Term term, int bits) {
    return term == null ? null : at(term, Map.of(), bits);
  }

  /** Writes a term's value at a point, if plain arithmetic shows it to be a short decimal. */
  static @Nullable String shortDecimal(Term term, List<Coordinate> coordinates) {
    Map<String, Rational> point = new HashMap<>();
    for (Coordinate coordinate : coordinates) {
      if (coordinate instanceof Coordinate.Exact exact
          && exact.value() instanceof Term.Constant number) {
        point.put(coordinate.name(), number.value());
      }
    }
    Rational value = new ExactValues(point).of(term);
    return value != null
            && Rational.of(Decimals.round(value, SHORT, RoundingMode.DOWN)).equals(value)
        ? Decimals.format(value, SHORT, RoundingMode.DOWN)
        : null;
  }

  /** Encloses those coordinates of a point that are real numbers. */
  public static Map<String, Enclosure> point(List<Coordinate> coordinates, int bits) {
    Map<String, Enclosure> point = new HashMap<>();
    for (Coordinate coordinate : coordinates) {
      Enclosure value = null;
      if (coordinate instanceof Coordinate.Exact exact) {
        value = of(exact.value(), bits);
      } else if (coordinate instanceof Coordinate.Between between) {
        value = between.range();
      }
      if (value != null) {
        point.put(coordinate.name(), value);
      }
    }
    return point;
  }
}
