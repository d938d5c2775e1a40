package io.github.verifiedbounds.runtime.internal.fp;

import io.github.verifiedbounds.runtime.internal.program.Local;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the variables hold at one place in the code, on the runs that get there. */
final class State {
  Path path;

  /** The value that is being carried out of a block or a method. */
  Node value = Node.NOTHING;

  Map<Local, Node> locals = new LinkedHashMap<>();

  /** The fields that have been assigned. */
  final Map<String, Node> fields = new LinkedHashMap<>();

  /** The elements of the arrays that can be written. An entry is replaced, never changed. */
  final Map<Long, Node[]> arrays = new LinkedHashMap<>();

  State(Path path) {
    this.path = path;
  }

  boolean isDead() {
    return path.isDead();
  }

  int size() {
    return locals.size() + fields.size() + arrays.size();
  }

  State copy() {
    State copy = new State(path);
    copy.locals.putAll(locals);
    copy.fields.putAll(fields);
    copy.arrays.putAll(arrays);
    return copy;
  }

  /** Returns the state of the runs of both, and uses both up. */
  State join(State other, Run run) {
    if (isDead() || other.isDead()) {
      return isDead() ? other : this;
    }
    Graph graph = run.graph;
    Path.Junction junction = path.join(graph, other.path);
    Node mine = junction.isFirst();
    path = junction.path();
    value = value.type == other.value.type ? graph.choose(mine, value, other.value) : Node.NOTHING;
    for (Map.Entry<Local, Node> local : other.locals.entrySet()) {
      // Java reads a local only on runs that have assigned it.
      Node own = locals.getOrDefault(local.getKey(), local.getValue());
      locals.put(local.getKey(), graph.choose(mine, own, local.getValue()));
    }
    for (String name : other.fields.keySet()) {
      fields.putIfAbsent(name, run.input(name));
    }
    for (Map.Entry<String, Node> field : fields.entrySet()) {
      Node theirs = other.fields.getOrDefault(field.getKey(), run.input(field.getKey()));
      field.setValue(graph.choose(mine, field.getValue(), theirs));
    }
    for (Map.Entry<Long, Node[]> array : other.arrays.entrySet()) {
      Node[] theirs = array.getValue();
      Node[] own = arrays.getOrDefault(array.getKey(), theirs);
      if (own != theirs) {
        run.budget.spend(own.length / 8);
        own = own.clone();
        for (int i = 0; i < own.length; i++) {
          own[i] = graph.choose(mine, own[i], theirs[i]);
        }
      }
      arrays.put(array.getKey(), own);
    }
    run.budget.spend(size() / 4);
    return this;
  }
}
