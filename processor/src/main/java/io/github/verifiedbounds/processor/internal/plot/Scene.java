package io.github.verifiedbounds.processor.internal.plot;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.explain.Values;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import java.util.List;

/** What the pictures need to know of a claim and its outcome. */
record Scene(Claim claim, Outcome outcome, Subject subject) {
  static Scene of(Claim claim, Outcome outcome, Band band) {
    return new Scene(claim, outcome, Subject.of(claim.statement(), outcome, band));
  }

  Sampler sampler() {
    // The search may have rewritten a cancellation away, so it needed fewer bits than we do.
    int bits = Math.min(512, outcome.work().bits() + 75);
    return new Sampler(
        subject.term(), claim.variables().stream().map(Variable::name).toList(), bits);
  }

  /** Returns the point at which the claim fails or the search is stuck, if there is one. */
  List<Coordinate> trouble() {
    if (outcome instanceof Outcome.Refuted refuted) {
      return refuted.point();
    }
    if (outcome instanceof Outcome.Undefined undefined) {
      return undefined.point();
    }
    return outcome instanceof Outcome.Undecided undecided ? undecided.stuckAt() : List.of();
  }

  String troubleName() {
    if (outcome instanceof Outcome.Refuted) {
      return "counterexample";
    }
    return outcome instanceof Outcome.Undefined ? "undefined here" : "stuck here";
  }

  /** Returns one coordinate of {@link #trouble}, or NaN. */
  double troubleAt(Variable variable) {
    Enclosure value = Values.point(trouble(), 64).get(variable.name());
    if (value != null) {
      return middle(value);
    }
    for (Coordinate coordinate : trouble()) {
      if (coordinate instanceof Coordinate.Literal literal
          && literal.name().equals(variable.name())) {
        try {
          return Double.parseDouble(literal.source());
        } catch (NumberFormatException notPlain) {
          return Double.NaN;
        }
      }
    }
    return Double.NaN;
  }

  static double middle(Enclosure value) {
    return value.lower().doubleValue() / 2 + value.upper().doubleValue() / 2;
  }
}
