package io.github.verifiedbounds.runtime.internal.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.internal.term.Terms;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
  private final FakeScope scope = new FakeScope();

  private Definitions lets(String... texts) {
    return Definitions.NONE.with(LetBlock.parse(List.of(texts)), scope);
  }

  private Term read(Definitions definitions, String expr) {
    ClaimReader reader = new ClaimReader(definitions, scope);
    reader.where(List.of("x in [0, 1]", "y in [0, 1]"));
    return reader.statement(expr).subject();
  }

  @Test
  void definitionsDoNotCaptureAndMayComeInAnyOrder() {
    assertEquals("y - x*2", TermPrinter.print(read(lets("f(x, y) = x - y*k", "k = 2"), "f(y, x)")));
  }

  @Test
  void namesResolveWhereTheyAreWritten() {
    Definitions inner =
        lets("k = 1", "f(t) = k*t", "p = 7").with(LetBlock.parse(List.of("k = 2")), scope);
    assertEquals("1*2 + p", TermPrinter.print(read(inner, "f(k) + p")));
  }

  @Test
  void anIgnoredArgumentStillNeedsAValue() {
    Definitions definitions = lets("one(t) = 1", "outer(t) = one(t)");
    assertEquals("1 + 0*ln(x)", TermPrinter.print(read(definitions, "outer(ln(x))")));
    assertEquals("1", TermPrinter.print(read(definitions, "one(x)")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          f(t) = h(t) & h(t) = f(t) @ f -> h -> f
          k = k + 1 @ recursive
          k = 1 & k = 2 @ twice
          g = 9.8 @ hide the Java constant
          sin(t) = t @ built in
          f(pi) = pi @ built in
          f(t, t) = t @ two parameters
          k = x @ make it a parameter
          f(t) = t & k = f(1, 2) @ takes 1 argument, not 2
          """)
  void badDefinitionsAreRefusedEvenIfUnused(String texts, String cause) {
    ClaimException error = assertThrows(ClaimException.class, () -> lets(texts.split("&")));
    assertEquals(Tag.NAME, error.tag());
    assertTrue(error.getMessage().contains(cause), error.getMessage());
  }

  @Test
  void anOuterDefinitionDoesNotHideAnInnerConstant() {
    Definitions outer =
        Definitions.NONE.with(LetBlock.parse(List.of("g = 1.62")), JavaScope.none());
    assertEquals(Tag.NAME, assertThrows(ClaimException.class, () -> read(outer, "g")).tag());
  }

  @Test
  void expansionSharesSubtermsAndIsBounded() {
    List<String> shared = new ArrayList<>(List.of("f0(t) = t"));
    List<String> growing = new ArrayList<>(shared);
    for (int i = 1; i <= 40; i++) {
      shared.add("f" + i + "(t) = f" + (i - 1) + "(t) + f" + (i - 1) + "(sin(t))");
      growing.add("f" + i + "(t) = f" + (i - 1) + "(cos(t)) + f" + (i - 1) + "(sin(t))");
    }
    Term term = read(lets(shared.toArray(String[]::new)), "f40(x)");
    assertEquals(41 + 40 * 41 / 2, Terms.postOrder(List.of(term)).size());
    Definitions exponential = lets(growing.toArray(String[]::new));
    assertEquals(
        Tag.LIMIT, assertThrows(ClaimException.class, () -> read(exponential, "f40(x)")).tag());
  }

  @Test
  void aLongChainOfDefinitionsIsALimit() {
    List<String> chain = new ArrayList<>(List.of("k5000 = 1"));
    for (int i = 0; i < 5000; i++) {
      chain.add("k" + i + " = k" + (i + 1));
    }
    assertEquals(Tag.LIMIT, assertThrows(ClaimException.class, () -> LetBlock.parse(chain)).tag());
  }

  @Test
  void javaMethodsLearnWhatTheirArgumentsAre() {
    read(Definitions.NONE, "twice(-1, 0.1, 2f, 3L, p, p + 1, sin(g))");
    assertEquals(
        List.of(
            "INT true",
            "DOUBLE true",
            "FLOAT true",
            "LONG true",
            "FLOAT false",
            "null false",
            "null false"),
        scope.passed.stream().map(argument -> argument.type() + " " + argument.literal()).toList());
  }

  @Test
  void aJavaPiIsAmbiguousButTheLetterIsNot() {
    scope.kinds.put("pi", JavaScope.Kind.CONSTANT);
    assertEquals(
        Tag.NAME, assertThrows(ClaimException.class, () -> read(Definitions.NONE, "pi")).tag());
    assertSame(Term.PI, read(Definitions.NONE, "π"));
  }

  @Test
  void constantsUsedThroughDefinitionsAreListedOnce() {
    ClaimReader reader = new ClaimReader(lets("k = 2*GRAVITY"), scope);
    reader.statement("g + k + g");
    assertEquals(
        List.of("g", "GRAVITY"), reader.constants().stream().map(NamedValue::name).toList());
  }
}
