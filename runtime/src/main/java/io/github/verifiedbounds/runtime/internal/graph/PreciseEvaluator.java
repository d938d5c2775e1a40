package io.github.verifiedbounds.runtime.internal.graph;

import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Dyadic;
import io.github.verifiedbounds.runtime.internal.term.Op;
import java.util.Arrays;

/** Evaluates a tape over intervals of any precision, and keeps the constant part between runs. */
public final class PreciseEvaluator {
  private static final Enclosure ZERO = Enclosure.of(0, 0);

  private final Tape tape;
  private final Enclosure[] values;
  private int bitsOfConstants;

  /** Prepares the tape. */
  public PreciseEvaluator(Tape tape) {
    this.tape = tape;
    values = new Enclosure[tape.size()];
    Arrays.fill(values, ZERO);
  }

  /** Evaluates over the box, which has an enclosure for each variable of the tape. */
  public void run(Enclosure[] box, int bits) {
    boolean keepConstants = bits == bitsOfConstants;
    bitsOfConstants = 0;
    long words = 1L + bits / 64;
    long arithmetic = 20 + 3 * words + words * words / 4;
    long function = arithmetic * (20 + 4 * (long) Math.sqrt(bits));
    for (int slot = 0; slot < values.length; slot++) {
      Node node = tape.nodes[slot];
      if (node.kind == Node.Kind.VARIABLE) {
        values[slot] = box[node.number];
      } else if (!keepConstants || !node.isClosed()) {
        tape.budget.spend(isFunction(node) ? function : arithmetic);
        values[slot] = apply(node, values[tape.first[slot]], values[tape.second[slot]], bits);
      }
    }
    bitsOfConstants = bits;
  }

  /** Returns an output of the last run. */
  public Enclosure value(int output) {
    return values[tape.outputs[output]];
  }

  private static boolean isFunction(Node node) {
    return node.kind == Node.Kind.APPLY
        && (node.op.derivative() != null || node.op == Op.POW || node.op == Op.ATAN2);
  }

  private static Enclosure apply(Node node, Enclosure a, Enclosure b, int bits) {
    return switch (node.kind) {
      case CONSTANT -> Enclosure.of(node.value, bits);
      case POWER -> a.pow(node.number, bits);
      case STEP ->
          new Enclosure(
              Dyadic.of(a.lower().signum() > 0 ? 1 : -1),
              Dyadic.of(a.upper().signum() < 0 ? -1 : 1),
              a.defined());
      case LEVEL ->
          a.isPoint() && a.defined()
              ? ZERO
              : new Enclosure(Enclosure.ENTIRE.lower(), Enclosure.ENTIRE.upper(), false);
      default -> node.op.kernel().precise(a, b, bits);
    };
  }
}
