package io.github.verifiedbounds.processor.internal.report;

import static io.github.verifiedbounds.processor.internal.plot.Markup.escape;

import io.github.verifiedbounds.processor.internal.coq.CoqExport;
import io.github.verifiedbounds.processor.internal.plot.Markup;
import io.github.verifiedbounds.processor.internal.plot.Plot;
import io.github.verifiedbounds.runtime.internal.claim.Claim;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Statement;
import io.github.verifiedbounds.runtime.internal.claim.Work;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import io.github.verifiedbounds.runtime.internal.explain.Digits;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The page for reviewers: one file that needs no network, and reads well without its script. */
final class HtmlPage {
  /** Up to this many claims, all start unfolded; beyond it, only that many failures do. */
  private static final int UNFOLDED = 20;

  private final StringBuilder html = new StringBuilder();

  private HtmlPage() {}

  static String render(List<ReportedClaim> claims, List<CoqExport> exports) {
    Map<String, List<Integer>> byVerdict = new LinkedHashMap<>();
    for (String verdict : Facts.VERDICTS) {
      for (int i = 0; i < claims.size(); i++) {
        if (Facts.verdict(claims.get(i)).equals(verdict)) {
          byVerdict.computeIfAbsent(verdict, key -> new ArrayList<>()).add(i);
        }
      }
    }
    HtmlPage page = new HtmlPage();
    page.header(
        byVerdict, claims.size(), exports.stream().filter(export -> export.path() != null).count());
    int position = 0;
    for (Map.Entry<String, List<Integer>> group : byVerdict.entrySet()) {
      boolean failure = !group.getKey().equals(Facts.PROVED);
      for (int index : group.getValue()) {
        boolean open = claims.size() <= UNFOLDED || (failure && position++ < UNFOLDED);
        page.claim(claims.get(index), exports.get(index), index + 1, open);
      }
    }
    page.html.append("<p id=\"none\" hidden>No claim matches.</p>\n</main>\n<script>\n");
    page.html
        .append(Markup.resource(HtmlPage.class, "report.js"))
        .append("</script>\n</body>\n</html>\n");
    return page.html.toString();
  }

  private void header(Map<String, List<Integer>> byVerdict, int total, long exported) {
    int proved = byVerdict.getOrDefault(Facts.PROVED, List.of()).size();
    String headline =
        total == 0 ? "No claims" : proved + " of " + count(total, "claim") + " proved";
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append("<title>Verified Bounds: " + headline + "</title>\n<style>\n")
        .append(Markup.resource(HtmlPage.class, "report.css"))
        .append(Plot.css())
        .append("</style>\n</head>\n<body>\n<header>\n<p class=\"product\">Verified Bounds</p>\n")
        .append(
            "<h1>"
                + headline
                + "</h1>\n<p class=\"note\">The same facts are in <a href=\"bounds.json\">bounds.json</a>.");
    if (exported > 0) {
      html.append(
          " To recheck "
              + count(exported, "formula")
              + " with Coq, run <code>sh coq/recheck.sh</code> in this folder.");
    }
    html.append("</p>\n</header>\n<nav aria-label=\"Filter\">\n");
    filter("", "all", total);
    for (Map.Entry<String, List<Integer>> group : byVerdict.entrySet()) {
      filter(group.getKey(), group.getKey(), group.getValue().size());
    }
    html.append(
            "<input id=\"search\" type=\"search\" placeholder=\"Search names, formulas, files\" aria-label=\"Search\">\n")
        .append("<button id=\"fold\" type=\"button\">Unfold all</button>\n")
        .append("<output id=\"shown\"></output>\n</nav>\n<main>\n");
  }

  private void filter(String verdict, String label, int count) {
    html.append(
            "<button type=\"button\" data-filter=\""
                + verdict
                + "\" aria-pressed=\""
                + verdict.isEmpty()
                + "\">")
        .append(label + " <b>" + count + "</b></button>\n");
  }

  private void claim(ReportedClaim claim, CoqExport export, int number, boolean open) {
    String verdict = Facts.verdict(claim);
    String type = claim.owner().substring(claim.owner().lastIndexOf('.') + 1);
    String name = type.isEmpty() ? claim.name() : type + "." + claim.name();
    html.append(
            "<details id=\"claim-"
                + number
                + "\" data-verdict=\""
                + verdict
                + "\""
                + (open ? " open>" : ">"))
        .append(
            "<summary><span class=\"verdict\">" + verdict + "</span> <b>" + escape(name) + "</b> ")
        .append(code(claim.text().statement()) + "</summary>\n<div class=\"body\">");
    if (!verdict.equals(Facts.PROVED)) {
      html.append("<pre>" + escape(claim.explanation().message("")) + "</pre>");
    }
    html.append("<dl>");
    facts(claim, export);
    html.append("</dl>");
    Claim posed = claim.claim();
    Outcome outcome = claim.outcome();
    String plot =
        posed == null || outcome == null
            ? null
            : Plot.inline("Plot of " + name, posed, outcome, Facts.band(claim));
    html.append(plot == null ? "" : plot).append("</div></details>\n");
  }

  private void facts(ReportedClaim claim, CoqExport export) {
    String place = claim.file() + (claim.line() > 0 ? ":" + claim.line() : "");
    row("Source", List.of(escape(place), escape(claim.owner())));
    row("Claim", List.of(code(claim.text().statement())));
    row("Where", claim.text().where().stream().map(HtmlPage::code).toList());
    row("Definitions", claim.text().definitions().stream().map(HtmlPage::code).toList());
    row(
        "Constants",
        claim.text().distinctConstants().stream()
            .map(Digits::constant)
            .map(HtmlPage::code)
            .toList());
    row("Assumes", claim.assumptions().stream().map(Markup::escape).toList());
    Enclosure enclosure = Facts.enclosure(claim);
    if (enclosure != null) {
      row("Enclosure", List.of(code(Digits.range(enclosure)) + enclosed(claim)));
    }
    String margin = Facts.margin(claim);
    if (margin != null) {
      row(
          "Margin",
          List.of(
              margin.equals("0")
                  ? "none shown: the enclosure reaches the bound"
                  : "at least " + code(margin)));
    }
    Outcome outcome = claim.outcome();
    if (outcome != null) {
      Work work = outcome.work();
      row("Method", List.of(escape(String.join(", ", work.methods()))));
      row(
          "Cost",
          List.of(
              count(work.steps(), "step")
                  + ", "
                  + count(work.boxes(), "box")
                  + ", "
                  + work.bits()
                  + " bits"));
    }
    String path = export.path();
    if (path != null) {
      row("Coq", List.of("<a href=\"" + escape(path) + "\">" + escape(path) + "</a>"));
    } else if (outcome instanceof Outcome.Proved) {
      row("Coq", List.of("not exported: " + escape(String.valueOf(export.reason()))));
    }
  }

  private static String enclosed(ReportedClaim reported) {
    if (reported.text().form() == ClaimText.Form.ROUNDOFF) {
      return reported.outcome() instanceof Outcome.Proved
          ? " (the Java value)"
          : " (the round-off)";
    }
    Claim claim = reported.claim();
    return claim != null && claim.statement() instanceof Statement.Comparison
        ? " (left minus right)"
        : "";
  }

  private void row(String label, List<String> lines) {
    List<String> shown = lines.stream().filter(line -> !line.isEmpty()).toList();
    if (!shown.isEmpty()) {
      html.append("<dt>" + label + "</dt><dd>" + String.join("<br>\n", shown) + "</dd>\n");
    }
  }

  private static String code(String text) {
    return "<code>" + escape(text) + "</code>";
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : noun.endsWith("x") ? "es" : "s");
  }
}
