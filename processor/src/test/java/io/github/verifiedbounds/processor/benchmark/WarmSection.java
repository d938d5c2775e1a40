package io.github.verifiedbounds.processor.benchmark;

import static io.github.verifiedbounds.processor.benchmark.Tables.figure;

import java.util.List;
import java.util.Map;

/** Compares warm times. Each map holds the seconds for the claims that its tool proves. */
record WarmSection(
    List<Problems.Formula> formulas,
    Map<String, Double> ours,
    Map<String, Double> coq,
    Map<String, Double> sollya) {
  void write(Tables tables, boolean allClaims) {
    if (coq.isEmpty()) {
      tables.notMeasured("Against Coq Interval", "needs coqc");
    } else {
      tables.target(
          "True claims proved, of " + formulas.size(),
          ours.size() + " without hints",
          "more than Coq Interval's " + coq.size() + " with hints",
          ours.size() > coq.size());
      List<String> both = coq.keySet().stream().filter(ours::containsKey).toList();
      double mean =
          Math.exp(
              both.stream()
                  .mapToDouble(name -> Math.log(coq.get(name) / ours.get(name)))
                  .average()
                  .orElse(Double.NaN));
      tables.target(
          "Warm: Coq Interval's time over ours, geometric mean",
          figure(mean) + coverage(both, coq),
          "at least 10",
          mean >= 10 && both.size() == coq.size());
    }
    if (sollya.isEmpty()) {
      tables.notMeasured("Against Sollya", "needs sollya and a claim for supnorm");
    } else {
      List<String> both = sollya.keySet().stream().filter(ours::containsKey).toList();
      double ratio =
          both.stream().mapToDouble(ours::get).sum() / both.stream().mapToDouble(sollya::get).sum();
      tables.target(
          "Warm: our total time over that of Sollya's `supnorm`",
          figure(ratio) + coverage(both, sollya),
          "at most 1",
          ratio <= 1 && both.size() == sollya.size());
    }
    tables.startTable(
        allClaims ? "All claims" : "Claims that we lose",
        "Claim",
        "Ours, ms",
        "Coq Interval, ms",
        "Sollya, ms");
    List<String> shown =
        formulas.stream()
            .map(Problems.Formula::name)
            .filter(name -> allClaims || isLoss(name))
            .toList();
    for (String name : shown) {
      tables.row(
          name,
          ours.containsKey(name) ? millis(ours, name) : "not proved",
          millis(coq, name),
          millis(sollya, name));
    }
    if (shown.isEmpty()) {
      tables.row("none", "", "", "");
    }
  }

  private boolean isLoss(String name) {
    double best =
        Math.min(
            coq.getOrDefault(name, Double.MAX_VALUE), sollya.getOrDefault(name, Double.MAX_VALUE));
    return ours.getOrDefault(name, Double.POSITIVE_INFINITY) > best;
  }

  private static String coverage(List<String> both, Map<String, Double> peer) {
    return " (on " + both.size() + " of its " + peer.size() + " claims)";
  }

  private static String millis(Map<String, Double> seconds, String name) {
    return seconds.containsKey(name) ? figure(1000 * seconds.get(name)) : "-";
  }
}
