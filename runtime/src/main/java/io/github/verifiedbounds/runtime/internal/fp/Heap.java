package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.program.JavaType;
import io.github.verifiedbounds.runtime.internal.program.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The arrays of a run. A reference is a constant that numbers its array, or a choice among
 * references, so two names for one array see each other's writes.
 */
final class Heap {
  private static final int MAX_LENGTH = 1 << 16;

  private final Run run;
  private final Graph graph;
  private final List<Node> lengths = new ArrayList<>();

  /** The arrays of final fields, which nothing writes to. */
  private final Map<Long, Node[]> frozen = new HashMap<>();

  Heap(Run run) {
    this.run = run;
    graph = run.graph;
  }

  /** Returns how many elements an array needs in order to have any of these lengths. */
  int capacity(Node length, Site site) {
    run.throwUnless(graph.atMost(graph.whole(JavaType.INT, 0), length));
    int capacity = (int) Math.max(0, Math.min(MAX_LENGTH, length.values.most));
    Node tooLong = graph.less(graph.whole(JavaType.INT, capacity), length);
    run.faultIf(
        Fault.Sort.CUT, tooLong, site.describe() + " may have more than " + capacity + " elements");
    // The missing elements must not be read, lest their stand-ins be blamed for a fault.
    run.throwUnless(graph.not(tooLong));
    return capacity;
  }

  Node create(Node length, Node[] elements) {
    long number = lengths.size();
    lengths.add(length);
    run.state.arrays.put(number, elements);
    return graph.whole(JavaType.ARRAY, number);
  }

  /** Keeps the arrays of an initialiser, with their Java values for the exact run too. */
  void freeze(State initialised) {
    for (Map.Entry<Long, Node[]> array : initialised.arrays.entrySet()) {
      Node[] elements = array.getValue().clone();
      for (int i = 0; i < elements.length; i++) {
        elements[i] = graph.opaque(elements[i]);
      }
      frozen.put(array.getKey(), elements);
    }
  }

  Node length(Node reference) {
    return read(reference, JavaType.INT, null, new IdentityHashMap<>());
  }

  Node load(JavaType type, Node reference, Node index, Site site) {
    checkIndex(reference, index, site);
    return read(reference, type, index, new IdentityHashMap<>());
  }

  void store(Node reference, Node index, Node value, Site site) {
    checkIndex(reference, index, site);
    for (Map.Entry<Long, Node[]> array : run.state.arrays.entrySet()) {
      Node[] elements = array.getValue();
      Node here = graph.equal(reference, graph.whole(JavaType.ARRAY, array.getKey()));
      if (here.is(Node.FALSE) || elements.length == 0 || elements[0].type != value.type) {
        continue;
      }
      elements = elements.clone();
      run.budget.spend(1 + elements.length / 64);
      int last = index.isConstant() ? (int) index.values.most : elements.length - 1;
      int first = index.isConstant() ? Math.max(0, last) : 0;
      for (int i = first; i <= last && i < elements.length; i++) {
        Node hit = graph.and(here, graph.equal(index, graph.whole(JavaType.INT, i)));
        elements[i] = graph.choose(hit, value, elements[i]);
        run.budget.spend(1);
      }
      array.setValue(elements);
    }
  }

  private void checkIndex(Node reference, Node index, Site site) {
    Node outside =
        graph.or(
            graph.less(index, graph.whole(JavaType.INT, 0)),
            graph.atMost(length(reference), index));
    run.errorIf(outside, site, "has an index that is out of bounds");
  }

  /** Reads an element, or without an index the length, of each array that may be meant. */
  private Node read(Node reference, JavaType type, @Nullable Node index, Map<Node, Node> done) {
    if (reference.isConstant()) {
      long number = reference.values.least;
      return index == null ? lengthOf(number) : element(number, type, index);
    }
    Node known = done.get(reference);
    if (known == null) {
      if (done.size() > Unroller.MAX_NESTING || reference.kind != Kind.CHOOSE) {
        throw new Graph.TooLarge();
      }
      done.put(reference, reference);
      List<Node> options = new ArrayList<>();
      for (int i = 1; i < reference.operands.length; i++) {
        options.add(read(reference.operands[i], type, index, done));
      }
      known = graph.select(reference.first(), type, options);
      done.put(reference, known);
    }
    return known;
  }

  private Node lengthOf(long number) {
    return number < 0 ? graph.whole(JavaType.INT, 0) : lengths.get((int) number);
  }

  private Node element(long number, JavaType type, Node index) {
    Node[] elements = run.state.arrays.getOrDefault(number, frozen.get(number));
    if (elements == null || elements.length == 0) {
      // Every index is a fault, so any value will do.
      return graph.constant(type, type == JavaType.ARRAY ? -1 : 0);
    }
    run.budget.spend(index.isConstant() ? 1 : elements.length);
    return graph.select(index, type, Arrays.asList(elements));
  }
}
