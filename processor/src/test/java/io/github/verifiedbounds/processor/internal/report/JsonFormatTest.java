package io.github.verifiedbounds.processor.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.processor.internal.plot.Markup;
import io.github.verifiedbounds.processor.testing.Project;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.claim.Work;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import io.github.verifiedbounds.runtime.internal.explain.Explanation;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.syntax.NamedValue;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tools read bounds.json. A field may be added; any other change needs a new format version. */
class JsonFormatTest {
  private static final String PINNED = Markup.resource(JsonFormatTest.class, "format-1.json");

  @Test
  void versionOneStaysAsItIs(@TempDir Path folder) throws IOException {
    Work work = new Work(120, 7, 3, 53, 1, List.of("intervals"), List.of());
    Outcome proof = new Outcome.Proved(Enclosure.of(0, 0.1), OptionalDouble.empty(), work);
    List<Coordinate> point =
        List.of(
            new Coordinate.Exact("x", Term.PI), new Coordinate.Between("y", Enclosure.of(1, 2)));
    Outcome pole = new Outcome.Undefined(null, "a division by zero", point, Work.NONE);
    List<NamedValue> constants = List.of(new NamedValue("DT", Term.of(Rational.of(0.1))));
    Report.write(
        folder,
        List.of(
            worded(SampleClaims.with(proof, "TENTH", "x/10", "[-1, 0.5]", "x in [0, 1]")),
            worded(SampleClaims.with(pole, "POLE", "1/(x-2*y) < 1", null, "x > 0", "y > 0")),
            new ReportedClaim(
                "p.B",
                "STEP",
                "p/B.java",
                12,
                new ClaimText(ClaimText.Form.JAVA_VALUE, "step", "[0, DT", List.of(), constants),
                List.of("no concurrent writes"),
                null,
                null,
                Explanation.of(new ClaimException(Tag.SYNTAX, "words")))));
    assertEquals(PINNED, Files.readString(folder.resolve("bounds.json")));
  }

  /** The wording of a message is no part of the format. */
  private static ReportedClaim worded(ReportedClaim claim) {
    Explanation old = claim.explanation();
    return new ReportedClaim(
        claim.owner(),
        claim.name(),
        claim.file(),
        claim.line(),
        claim.text(),
        claim.assumptions(),
        claim.claim(),
        claim.outcome(),
        new Explanation(old.tag(), old.attribute(), "words", List.of()));
  }

  @Test
  void theManualNamesEveryField() throws IOException {
    String manual = Files.readString(Project.file("docs/report.md"));
    Pattern.compile("\"(\\w+)\":")
        .matcher(PINNED)
        .results()
        .forEach(field -> assertTrue(manual.contains("`" + field.group(1) + "`"), field.group()));
  }
}
