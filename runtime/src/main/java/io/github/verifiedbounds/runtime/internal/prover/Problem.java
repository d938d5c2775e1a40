package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.algebra.Algebra;
import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.goal.Method;
import io.github.verifiedbounds.runtime.internal.goal.Region;
import io.github.verifiedbounds.runtime.internal.goal.Workspace;
import io.github.verifiedbounds.runtime.internal.graph.Graph;
import io.github.verifiedbounds.runtime.internal.graph.Node;
import io.github.verifiedbounds.runtime.internal.search.Sampler;

/**
 * A goal with its region.
 *
 * @param workspace the proof that it belongs to
 * @param goal what is to be shown
 * @param region where it is to be shown
 * @param depth how many reductions led here from the claim
 */
record Problem(Workspace workspace, Inequality goal, Region region, int depth) {
  Graph graph() {
    return workspace.graph;
  }

  Algebra algebra() {
    return workspace.algebra;
  }

  Node term() {
    return goal.term();
  }

  int[] variables() {
    return region.variablesOf(goal.term());
  }

  /** Returns the same goal with a term that is equal wherever this one has a value. */
  Problem rewritten(Node equal) {
    return new Problem(workspace, goal.about(equal), region, depth);
  }

  /** Returns the sign that samples suggest for a term: 1, -1, 0 if none, or unknown if both. */
  int likelySign(Node term) {
    return term.isClosed()
        ? workspace.sign(term)
        : new Sampler(workspace, term, region).likelySign();
  }

  /** Returns the term times 1 or -1. */
  Node signed(Node term, int sign) {
    return sign < 0 ? graph().negate(term) : term;
  }

  /** Starts a set of goals that together imply this one. */
  Reduction reduce(Method method) {
    return new Reduction(this, method);
  }
}
