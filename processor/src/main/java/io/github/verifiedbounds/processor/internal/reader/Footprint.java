package io.github.verifiedbounds.processor.internal.reader;

import io.github.verifiedbounds.runtime.internal.claim.Range;
import io.github.verifiedbounds.runtime.internal.program.Input;
import io.github.verifiedbounds.runtime.internal.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** What reading one claim has touched: its inputs, its assumptions and the members it rests on. */
public final class Footprint {
  private final Map<String, Input> inputs = new LinkedHashMap<>();
  private final Map<String, Element> named = new HashMap<>();
  private final Set<String> assumptions = new LinkedHashSet<>();
  private final Set<Element> members = new LinkedHashSet<>();
  private final Map<String, Term> constants = new LinkedHashMap<>();
  private int reads;
  private int writes;

  Footprint() {}

  /** Lists the parameters and fields that have been used. */
  public List<Input> inputs() {
    return List.copyOf(inputs.values());
  }

  /** Returns the input of that name, if it has been used. */
  public @Nullable Input input(String name) {
    return inputs.get(name);
  }

  /** Lists what a proof takes on trust. */
  public List<String> assumptions() {
    return List.copyOf(assumptions);
  }

  /** Returns the fields and methods that have been used, directly or not. */
  public Set<Element> members() {
    return Collections.unmodifiableSet(members);
  }

  /** Returns the values of the compile-time constants that code has used, by name. */
  public Map<String, Term> constants() {
    return Collections.unmodifiableMap(constants);
  }

  /** Returns a count that grows whenever code that reads an input is handed out. */
  public int reads() {
    return reads;
  }

  /** Restricts an input to a further range. */
  public void narrow(Input input, Range range) {
    List<Range> ranges = new ArrayList<>(input.ranges());
    ranges.add(range);
    add(new Input(input.name(), input.type(), ranges, input.isVolatile()));
  }

  /** Records that the claim rests on a member. */
  public void use(Element member) {
    members.add(member);
  }

  void add(Input input) {
    inputs.put(input.name(), input);
  }

  /** Returns the name for something, with primes if another element has taken the natural one. */
  String name(String natural, Element element) {
    Element holder = named.putIfAbsent(natural, element);
    return holder == null || holder.equals(element) ? natural : name(natural + "'", element);
  }

  void assume(String assumption) {
    assumptions.add(assumption);
  }

  void noteConstant(String name, Term value) {
    constants.putIfAbsent(name, value);
  }

  int writes() {
    return writes;
  }

  void countRead() {
    reads++;
  }

  void countWrite() {
    writes++;
  }
}
