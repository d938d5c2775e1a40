package io.github.verifiedbounds.processor.internal.prove;

import io.github.verifiedbounds.processor.internal.bind.Binding;
import io.github.verifiedbounds.processor.internal.bind.Obligation;
import io.github.verifiedbounds.processor.internal.bind.Site;
import io.github.verifiedbounds.processor.internal.generate.Entry;
import io.github.verifiedbounds.processor.internal.message.Finding;
import io.github.verifiedbounds.processor.internal.message.Messages;
import io.github.verifiedbounds.processor.internal.options.Options;
import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import io.github.verifiedbounds.runtime.internal.explain.Explainer;
import io.github.verifiedbounds.runtime.internal.explain.Explanation;
import io.github.verifiedbounds.runtime.internal.fp.CodeProver;
import io.github.verifiedbounds.runtime.internal.fp.JavaRange;
import io.github.verifiedbounds.runtime.internal.program.CodeClaim;
import io.github.verifiedbounds.runtime.internal.table.Facts;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Proves all that one annotation asks for, and decides what the user hears of it. */
public final class Proof implements Callable<Result> {
  private final String owner;
  private final String entryName;
  private final Binding.Ready binding;
  private final Options options;

  private final List<Finding> findings = new ArrayList<>();
  private final List<Result.Attempt> attempts = new ArrayList<>();
  private final Set<String> assumptions = new LinkedHashSet<>();
  private Outcome.@Nullable Proved main;
  private boolean failed;
  private boolean undecided;

  /** Prepares a proof, to be called once. With an empty name it gives no entry. */
  public Proof(String owner, String entryName, Binding.Ready binding, Options options) {
    this.owner = owner;
    this.entryName = entryName;
    this.binding = binding;
    this.options = options;
  }

  @Override
  public Result call() {
    for (Obligation obligation : binding.obligations()) {
      if (!failed && !(undecided && obligation.kind() == Obligation.Kind.DRIFT)) {
        attempt(obligation);
      }
    }
    if (failed || undecided) {
      return new Result(null, findings, attempts, failed);
    }
    if (binding.uncheckedMember() != null) {
      leaveMemberUnchecked(binding.uncheckedMember());
    }
    Entry entry = main == null || entryName.isEmpty() ? null : entry(main);
    return new Result(entry, findings, attempts, false);
  }

  private void attempt(Obligation obligation) {
    Outcome outcome;
    try {
      outcome = CodeProver.prove(obligation.claim(), binding.settings());
    } catch (ClaimException refusal) {
      reject(obligation, null, Explanation.of(refusal));
      return;
    }
    if (outcome instanceof Outcome.Proved proved) {
      accept(obligation, proved);
    } else {
      reject(obligation, outcome, explain(obligation, outcome));
    }
  }

  private void accept(Obligation obligation, Outcome.Proved outcome) {
    if (main == null) {
      main = outcome;
    }
    assumptions.addAll(obligation.assumptions());
    if (options.verbose() || options.report() != null) {
      Explanation explanation = explain(obligation, outcome);
      keep(obligation, outcome, explanation);
      if (options.verbose()) {
        findings.add(new Finding(Diagnostic.Kind.NOTE, obligation.site(), explanation));
      }
    }
  }

  private void reject(Obligation obligation, @Nullable Outcome outcome, Explanation explanation) {
    boolean gaveUp = outcome instanceof Outcome.Undecided;
    boolean drift = obligation.kind() == Obligation.Kind.DRIFT;
    if (drift && (gaveUp || outcome == null)) {
      leaveMemberUnchecked(explanation.summary());
      return;
    }
    Explanation shown = drift ? Messages.drifted(explanation) : explanation;
    keep(obligation, outcome, shown);
    if (gaveUp && !options.undecidedIsError()) {
      undecided = true;
      findings.add(new Finding(Diagnostic.Kind.WARNING, obligation.site(), shown));
    } else {
      failed = true;
      findings.add(Finding.error(siteOf(obligation, explanation), shown));
    }
  }

  private static Site siteOf(Obligation obligation, Explanation explanation) {
    if (explanation.attribute() == Explanation.Attribute.WHERE) {
      return Site.of("where");
    }
    boolean formulaAtFault =
        obligation.text().form() == ClaimText.Form.FORMULA
            && explanation.attribute() == Explanation.Attribute.EXPR;
    return formulaAtFault ? Site.of("expr") : obligation.site();
  }

  private void leaveMemberUnchecked(String why) {
    assumptions.add(Messages.memberUncheckedAssumption(why));
    findings.add(new Finding(Diagnostic.Kind.NOTE, Site.of("in"), Messages.memberUnchecked(why)));
  }

  private void keep(Obligation obligation, @Nullable Outcome outcome, Explanation explanation) {
    if (options.report() != null) {
      attempts.add(new Result.Attempt(obligation, outcome, explanation));
    }
  }

  private static Explanation explain(Obligation obligation, Outcome outcome) {
    return Explainer.explain(obligation.text(), asClaim(obligation.claim()), outcome);
  }

  /** Returns a claim in the form that messages and the report take. */
  public static Claim asClaim(CodeClaim claim) {
    return new Claim(claim.variables(), claim.conditions(), claim.goal().statement());
  }

  private Entry entry(Outcome.Proved outcome) {
    double lower = outcome.enclosure().lowerDouble();
    double upper = outcome.enclosure().upperDouble();
    double least = Math.max(lower, -Double.MAX_VALUE);
    double greatest = Math.min(upper, Double.MAX_VALUE);
    if (binding.claimedRange() != null) {
      JavaRange claimed = CodeProver.certainRange(binding.claimedRange(), binding.claimedType());
      least = claimed.lower();
      greatest = claimed.upper();
    }
    Facts facts =
        new Facts(
            owner, entryName, claimText(), lower, upper, least, greatest, List.copyOf(assumptions));
    return new Entry(facts, outcome.nearest(), "", binding.inputs());
  }

  private String claimText() {
    List<String> parts = new ArrayList<>();
    for (Obligation obligation : binding.obligations()) {
      ClaimText text = obligation.text();
      if (obligation.kind() != Obligation.Kind.DRIFT) {
        String relation = text.form() == ClaimText.Form.ROUNDOFF ? " <= " : " in ";
        parts.add(text.range() == null ? text.subject() : text.subject() + relation + text.range());
      }
    }
    List<String> where = binding.obligations().get(0).text().where();
    return String.join(" and ", parts)
        + (where.isEmpty() ? "" : " where " + String.join(", ", where));
  }
}
