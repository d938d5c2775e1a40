package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Grid;
import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.claim.Variable;
import io.github.verifiedbounds.runtime.internal.goal.End;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Span;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a claim's ranges and conditions into a region, and looks for a point in it. */
final class Premises {
  private final Workspace workspace;
  private final Translation translation;
  private final Claim claim;
  private final List<Integer> involved = new ArrayList<>();
  private String emptiness = "the hypotheses contradict each other";

  Premises(Workspace workspace, Translation translation, Claim claim) {
    this.workspace = workspace;
    this.translation = translation;
    this.claim = claim;
  }

  /** Returns why there is no allowed point. */
  String emptiness() {
    return emptiness;
  }

  /** Returns the indexes of the conditions that were read. */
  List<Integer> involved() {
    return involved;
  }

  /** Translates the ends of a range, so that their duties come up. */
  void readEnds(Range range) {
    for (Term end : Arrays.asList(range.lower(), range.upper())) {
      if (end != null) {
        translation.node(end);
      }
    }
  }

  /** Takes a range whose ends have values. */
  Span span(Range range, Grid grid) {
    Span span = new Span(End.BOTTOM, End.TOP, grid);
    Term lower = range.lower();
    Term upper = range.upper();
    if (lower != null) {
      span = span.with(workspace, false, translation.node(lower), range.lowerOpen());
    }
    return upper == null
        ? span
        : span.with(workspace, true, translation.node(upper), range.upperOpen());
  }

  /** Returns the region, or null if it is certainly empty. */
  @Nullable Region region() {
    List<Span> spans = new ArrayList<>();
    for (Variable variable : claim.variables()) {
      Span span = span(variable.range(), variable.grid());
      if (span.isEmpty(workspace)) {
        emptiness = "the range of " + variable.name() + " is reversed or empty";
        return null;
      }
      spans.add(span);
    }
    Region region = new Region(spans, List.of(), false, true);
    for (int i = 0; i < claim.conditions().size() && region != null; i++) {
      involved.add(i);
      Inequality condition = translation.inequality(claim.conditions().get(i));
      for (Duty duty : translation.takeDuties()) {
        if (!duty.necessary()) {
          throw new ClaimException(
              Tag.LIMIT,
              "a hypothesis has an exponent that can be told neither to be an integer nor not to be one: simplify it");
        }
        region = region == null ? null : assume(region, duty.inequality());
      }
      region = region == null ? null : assume(region, condition);
    }
    // Duties are shown at allowed points only, so only then do they cover the whole box.
    return region == null ? null : region.withTotal(region.isSolid());
  }

  private @Nullable Region assume(Region region, Inequality condition) {
    Enclosure range = region.enclose(workspace.graph, condition.term(), Workspace.DOUBLE_BITS);
    return condition.sign().holdsOn(range) ? region : region.assuming(workspace, condition);
  }

  /** Tells at a glance whether the region has a point. */
  static boolean isPlainlyInhabited(Region region) {
    for (Span span : region.spans()) {
      double middle = span.middle();
      if (!span.surrounds(middle) || span.onGrid(middle, true) != middle) {
        return false;
      }
    }
    return region.conditions().isEmpty();
  }
}
