package io.github.verifiedbounds.processor.internal.rounds;

import io.github.verifiedbounds.processor.internal.bind.Obligation;
import io.github.verifiedbounds.processor.internal.bind.Site;
import io.github.verifiedbounds.processor.internal.collect.ClassPath;
import io.github.verifiedbounds.processor.internal.collect.Mirrors;
import io.github.verifiedbounds.processor.internal.collect.Written;
import io.github.verifiedbounds.processor.internal.message.Messages;
import io.github.verifiedbounds.processor.internal.message.Place;
import io.github.verifiedbounds.processor.internal.message.Reporter;
import io.github.verifiedbounds.processor.internal.prove.Proof;
import io.github.verifiedbounds.processor.internal.prove.Result;
import io.github.verifiedbounds.processor.internal.report.Report;
import io.github.verifiedbounds.processor.internal.report.ReportedClaim;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import io.github.verifiedbounds.runtime.internal.explain.Explanation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The claims that the report will show, gathered while their positions can still be found. */
final class ReportDraft {
  private final Path folder;
  private final Reporter reporter;
  private final List<ReportedClaim> claims = new ArrayList<>();

  ReportDraft(Path folder, Reporter reporter) {
    this.folder = folder;
    this.reporter = reporter;
  }

  void add(Written written, Result result) {
    for (Result.Attempt attempt : result.attempts()) {
      Obligation obligation = attempt.obligation();
      Set<String> assumptions = new LinkedHashSet<>(obligation.assumptions());
      if (result.entry() != null) {
        assumptions.addAll(result.entry().facts().assumptions());
      }
      Place place = reporter.place(written, Site.ANNOTATION);
      claims.add(
          new ReportedClaim(
              written.owner(),
              name(written),
              place.file(),
              place.line(),
              obligation.text(),
              List.copyOf(assumptions),
              Proof.asClaim(obligation.claim()),
              attempt.outcome(),
              attempt.explanation()));
    }
    if (result.failed() && result.attempts().isEmpty()) {
      Explanation explanation =
          result.findings().isEmpty()
              ? Messages.usesBrokenAnnotation()
              : result.findings().get(0).explanation();
      Place place = reporter.place(written, Site.ANNOTATION);
      claims.add(
          new ReportedClaim(
              written.owner(),
              name(written),
              place.file(),
              place.line(),
              textOf(written),
              List.of(),
              null,
              null,
              explanation));
    }
  }

  private static String name(Written written) {
    return written.entryName().isEmpty() ? written.label() : written.entryName();
  }

  private static ClaimText textOf(Written unbound) {
    String expr = Mirrors.text(unbound.mirror(), "expr");
    String in = Mirrors.text(unbound.mirror(), unbound.entryName().isEmpty() ? "value" : "in");
    return new ClaimText(
        expr.isEmpty() ? ClaimText.Form.JAVA_VALUE : ClaimText.Form.FORMULA,
        expr.isEmpty() ? unbound.label() : expr,
        in.isEmpty() ? null : in,
        List.of(),
        List.of());
  }

  /**
   * Replaces the folder's report. Build tools give the tests the options of the main code, so a
   * compilation without claims leaves a report on other classes alone.
   *
   * @param compiled the top-level classes of this compilation
   * @param classes what it can see, or null if it has no class
   */
  void write(Set<String> compiled, @Nullable ClassPath classes) {
    SortedSet<String> others = EarlierReport.owners(folder);
    boolean outdated =
        others.removeIf(
            owner ->
                ClassPath.isWithin(owner, compiled)
                    || (classes != null && classes.find(owner) == null));
    if (!others.isEmpty()) {
      if (claims.isEmpty() && !outdated) {
        return;
      }
      reporter.report(Diagnostic.Kind.NOTE, Messages.reportReplaced(others.first()));
    }
    claims.sort(Comparator.comparing(ReportedClaim::owner));
    try {
      Report.write(folder, claims);
    } catch (IOException e) {
      reporter.report(
          Diagnostic.Kind.ERROR, Messages.of(Tag.USAGE, "-Abounds.report: " + e.getMessage()));
    }
  }
}
