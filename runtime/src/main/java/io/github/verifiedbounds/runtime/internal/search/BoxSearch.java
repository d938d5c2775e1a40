package io.github.verifiedbounds.runtime.internal.search;

import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Result;
import io.github.verifiedbounds.runtime.internal.goal.Task;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Branch and bound for a lower bound. The box with the lowest bound goes first. */
public final class BoxSearch implements Task {
  /** Past so many waiting boxes the search goes depth first, which needs no more memory. */
  private static final int MAX_WAITING_COORDINATES = 100_000;

  private static final int MAX_STUCK_BOXES = 64;
  private static final int MAX_TILES = 4_000;
  private static final int STEPS_PER_BOX = 30;
  private static final int STEPS_PER_VARIABLE = 8;

  private final Workspace workspace;
  private final Region region;
  private final BoxProver prover;
  private final PriorityQueue<Box> waiting = new PriorityQueue<>();
  private final Deque<Box> urgent = new ArrayDeque<>();
  private final Set<Method> methods = EnumSet.noneOf(Method.class);
  private final List<Result.Tile> tiles = new ArrayList<>();
  private double margin = Double.POSITIVE_INFINITY;
  private long serial;
  private int stuckBoxes;
  private Result.@Nullable Place firstStuck;

  /** Takes a goal that asks for a positive or a non-negative value. */
  public BoxSearch(Workspace workspace, Inequality goal, Region region) {
    this.workspace = workspace;
    this.region = region;
    prover = new BoxProver(workspace, goal, region);
    List<Box.Condition> conditions = new ArrayList<>();
    for (Inequality condition : region.conditions()) {
      conditions.add(new Box.Condition(prover.compile(condition.term()), condition.sign()));
    }
    urgent.push(new Box(region.hull(), prover.compile(goal.term()), goal.isStrict(), conditions));
  }

  @Override
  public Result advance() {
    while (stuckBoxes < MAX_STUCK_BOXES && !(urgent.isEmpty() && waiting.isEmpty())) {
      if (urgent.isEmpty()) {
        urgent.push(waiting.remove());
      }
      // The box stays on the stack until it is done with, in case the budget runs out.
      Box box = urgent.element();
      workspace.budget.spend(STEPS_PER_BOX + (long) STEPS_PER_VARIABLE * region.size());
      workspace.noteBox(box.depth);
      if (region.original()) {
        workspace.focusOn(firstStuck != null ? firstStuck : box.place());
      }
      Result.Place whole = workspace.settings.trace() ? box.child().place() : null;
      Method method = prover.settle(box);
      int variable = method == null ? variableToSplit(box) : -1;
      if (method == null && variable < 0) {
        method = lastResort(box);
      }
      Result refuted = prover.refuter.found();
      if (refuted != null) {
        return refuted;
      }
      urgent.pop();
      if (method != null) {
        close(box, method, whole);
      } else if (variable >= 0) {
        split(box, variable);
      } else if (stuckBoxes++ == 0) {
        firstStuck = box.place();
      }
    }
    if (stuckBoxes > 0) {
      return new Result.Stuck(region.original() ? firstStuck : null);
    }
    return new Result.Holds(margin, methods, tiles);
  }

  private @Nullable Method lastResort(Box box) {
    if (prover.settlesPrecisely(box)) {
      return Method.PRECISION;
    }
    if (!prover.refuter.offer(box.lo)) {
      prover.refuter.offer(box.hi);
    }
    return null;
  }

  private void close(Box box, Method method, Result.@Nullable Place whole) {
    methods.add(method);
    if (method != Method.EXCLUDED) {
      margin = Math.min(margin, Math.max(0, box.bound));
    }
    if (whole != null && region.original() && tiles.size() < MAX_TILES) {
      tiles.add(new Result.Tile(whole, method));
    }
  }

  private void split(Box box, int variable) {
    for (Box part : Splitter.split(box, region.span(variable), variable)) {
      part.serial = serial++;
      if ((long) waiting.size() * (region.size() + 2) < MAX_WAITING_COORDINATES) {
        waiting.add(part);
      } else {
        urgent.push(part);
      }
    }
  }

  /** Picks the variable that moves the target most, or takes them in turn if that is not known. */
  private int variableToSplit(Box box) {
    int[] candidates = new int[region.size()];
    int count = 0;
    int best = -1;
    double bestSmear = 0;
    boolean measured = true;
    for (int i = 0; i < candidates.length; i++) {
      boolean inTarget = box.target.term.mentions(i);
      if ((inTarget || box.isConstrained(i)) && Splitter.canSplit(box, region.span(i), i)) {
        candidates[count++] = i;
        double slope = inTarget ? Math.max(-prover.slopes.lo[i], prover.slopes.hi[i]) : 0;
        double smear = slope * (box.hi[i] - box.lo[i]);
        measured &= Double.isFinite(smear);
        if (smear > bestSmear) {
          best = i;
          bestSmear = smear;
        }
      }
    }
    if (count == 0) {
      return -1;
    }
    if (!measured || best < 0) {
      return candidates[box.depth % count];
    }
    return box.active.isEmpty() || box.depth % 2 == 0 ? best : candidates[box.depth / 2 % count];
  }
}
