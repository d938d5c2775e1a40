package io.github.verifiedbounds.runtime.internal.graph;

import io.github.verifiedbounds.runtime.internal.interval.Cell;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.interval.FastOps;
import io.github.verifiedbounds.runtime.internal.interval.Outward;
import java.util.Arrays;

/**
 * Evaluates a tape over a box of hardware doubles, without allocating. Each result encloses its
 * term at those points of the box where the term has a value.
 */
public final class FastEvaluator {
  private static final int STEPS_PER_FUNCTION = 10;
  private static final int STEPS_PER_RUN = 4;
  private static final int DOUBLE_BITS = 53;

  private static final byte ADD = 0;
  private static final byte SUBTRACT = 1;
  private static final byte MULTIPLY = 2;
  private static final byte DIVIDE = 3;
  private static final byte NEGATE = 4;
  private static final byte SQUARE = 5;
  private static final byte VARIABLE = 6;
  private static final byte OTHER = 7;

  private final Tape tape;
  private final byte[] codes;
  private final int[] varying;
  private final double[] lo;
  private final double[] hi;
  private final Cell cell = new Cell();
  private final long stepsPerRun;
  private final boolean constantsDefined;

  /** Prepares the tape, and evaluates once the subterms that have no variables. */
  public FastEvaluator(Tape tape) {
    this.tape = tape;
    int size = tape.size();
    codes = new byte[size];
    lo = new double[size];
    hi = new double[size];
    int[] slots = new int[size];
    int count = 0;
    long steps = STEPS_PER_RUN;
    boolean defined = true;
    for (int slot = 0; slot < size; slot++) {
      Node node = tape.nodes[slot];
      codes[slot] = code(node);
      int cost = codes[slot] == OTHER && !node.isConstant() ? STEPS_PER_FUNCTION : 1;
      if (node.isClosed()) {
        tape.budget.spend(cost);
        defined &= execute(slot, lo, hi);
      } else {
        slots[count++] = slot;
        steps += cost;
      }
    }
    varying = Arrays.copyOf(slots, count);
    stepsPerRun = steps;
    constantsDefined = defined;
  }

  private static byte code(Node node) {
    if (node.kind != Node.Kind.APPLY) {
      boolean square = node.kind == Node.Kind.POWER && node.number == 2;
      return node.kind == Node.Kind.VARIABLE ? VARIABLE : square ? SQUARE : OTHER;
    }
    return switch (node.op) {
      case ADD -> ADD;
      case SUBTRACT -> SUBTRACT;
      case MULTIPLY -> MULTIPLY;
      case DIVIDE -> DIVIDE;
      case NEGATE -> NEGATE;
      default -> OTHER;
    };
  }

  /** Evaluates over the box. Returns true if every term certainly has a value all over it. */
  public boolean run(double[] boxLo, double[] boxHi) {
    tape.budget.spend(stepsPerRun);
    boolean defined = constantsDefined;
    for (int slot : varying) {
      defined &= execute(slot, boxLo, boxHi);
    }
    return defined;
  }

  /** Returns the lower end of an output of the last run. */
  public double lower(int output) {
    return lo[tape.outputs[output]];
  }

  /** Returns the upper end of an output of the last run. */
  public double upper(int output) {
    return hi[tape.outputs[output]];
  }

  /** Returns what one run costs. */
  public long stepsPerRun() {
    return stepsPerRun;
  }

  private boolean execute(int slot, double[] boxLo, double[] boxHi) {
    int a = tape.first[slot];
    int b = tape.second[slot];
    switch (codes[slot]) {
      case ADD -> {
        return set(slot, Outward.addDown(lo[a], lo[b]), Outward.addUp(hi[a], hi[b]));
      }
      case SUBTRACT -> {
        return set(slot, Outward.subDown(lo[a], hi[b]), Outward.subUp(hi[a], lo[b]));
      }
      case NEGATE -> {
        return set(slot, -hi[a], -lo[a]);
      }
      case VARIABLE -> {
        int variable = tape.nodes[slot].number;
        return set(slot, boxLo[variable], boxHi[variable]);
      }
      case MULTIPLY -> FastOps.multiply(cell, lo[a], hi[a], lo[b], hi[b]);
      case DIVIDE -> FastOps.divide(cell, lo[a], hi[a], lo[b], hi[b]);
      case SQUARE -> FastOps.square(cell, lo[a], hi[a]);
      default -> {
        return executeOther(slot, a, b);
      }
    }
    return set(slot, cell.lo, cell.hi) && cell.defined;
  }

  private boolean executeOther(int slot, int a, int b) {
    Node node = tape.nodes[slot];
    switch (node.kind) {
      case CONSTANT -> {
        if (Double.isNaN(node.lower)) {
          Enclosure rounded = Enclosure.of(node.value, DOUBLE_BITS);
          node.lower = rounded.lowerDouble();
          node.upper = rounded.upperDouble();
        }
        return set(slot, node.lower, node.upper);
      }
      case STEP -> {
        return set(slot, lo[a] > 0 ? 1 : -1, hi[a] < 0 ? -1 : 1);
      }
      case LEVEL -> {
        double reach = lo[a] == hi[a] ? 0 : Double.POSITIVE_INFINITY;
        return set(slot, -reach, reach) && reach == 0;
      }
      case POWER -> FastOps.pow(cell, lo[a], hi[a], node.number);
      default -> node.op.kernel().fast(cell, lo[a], hi[a], lo[b], hi[b]);
    }
    return set(slot, cell.lo, cell.hi) && cell.defined;
  }

  private boolean set(int slot, double lower, double upper) {
    lo[slot] = lower;
    hi[slot] = upper;
    return true;
  }
}
