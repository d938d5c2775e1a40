package io.github.verifiedbounds.runtime.internal.explain;

import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Decimals;
import io.github.verifiedbounds.runtime.internal.syntax.ExactValues;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.internal.term.Terms;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates terms at a point, for the sake of a message or a plot. */
public final class Values {
  private static final int SHORT = 12;

  private Values() {}

  /** Encloses a term at a point. Returns null if it has no value there, or needs Java code. */
  public static @Nullable Enclosure at(Term term, Map<String, Enclosure> point, int bits) {
    IdentityHashMap<Term, Enclosure> values = new IdentityHashMap<>();
    for (Term next : Terms.postOrder(List.of(term))) {
      Enclosure value = null;
      if (next instanceof Term.Constant constant) {
        value = Enclosure.of(constant.value(), bits);
      } else if (next instanceof Term.Symbol symbol) {
        value = point.get(symbol.name());
      } else if (next instanceof Term.Apply apply) {
        List<Term> arguments = apply.arguments();
        Enclosure a = arguments.isEmpty() ? null : values.get(arguments.get(0));
        Enclosure b = arguments.size() < 2 ? null : values.get(arguments.get(1));
        value =
            apply
                .op()
                .kernel()
                .precise(a == null ? Enclosure.ZERO : a, b == null ? Enclosure.ZERO : b, bits);
      }
      if (value == null || !value.defined()) {
        return null;
      }
      values.put(next, value);
    }
    return values.get(term);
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
