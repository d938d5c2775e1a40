package io.github.verifiedbounds.runtime.internal.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Walks over terms without recursion. */
public final class Terms {
  private Terms() {}

  /** Lists every distinct subterm once, each after its arguments. */
  public static List<Term> postOrder(List<Term> roots) {
    List<Term> order = new ArrayList<>();
    Set<Term> done = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Term> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Term term = pending.getFirst();
      int waiting = pending.size();
      List<Term> arguments = term.arguments();
      for (int i = arguments.size() - 1; i >= 0; i--) {
        if (!done.contains(arguments.get(i))) {
          pending.addFirst(arguments.get(i));
        }
      }
      if (pending.size() == waiting && done.add(pending.removeFirst())) {
        order.add(term);
      }
    }
    return order;
  }
}
