package io.github.verifiedbounds.processor.internal.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import io.github.verifiedbounds.processor.internal.coq.CoqExport;
import io.github.verifiedbounds.runtime.internal.claim.Coordinate;
import io.github.verifiedbounds.runtime.internal.claim.Outcome;
import io.github.verifiedbounds.runtime.internal.claim.Work;
import io.github.verifiedbounds.runtime.internal.explain.ClaimText;
import io.github.verifiedbounds.runtime.internal.explain.Digits;
import io.github.verifiedbounds.runtime.internal.interval.Enclosure;
import io.github.verifiedbounds.runtime.internal.number.Decimals;
import io.github.verifiedbounds.runtime.internal.syntax.NamedValue;
import io.github.verifiedbounds.runtime.internal.syntax.TermPrinter;
import io.github.verifiedbounds.runtime.internal.term.Term;
import io.github.verifiedbounds.runtime.number.Rational;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The facts of claims, for tools. The format is documented, and its version says when it breaks.
 */
public final class ClaimJson {
  private static final int FORMAT_VERSION = 1;
  private static final int DIGITS = 17;

  private ClaimJson() {}

  /** Returns an empty document that carries the format's version. */
  public static JsonObject document() {
    JsonObject document = new JsonObject();
    document.addProperty("formatVersion", FORMAT_VERSION);
    return document;
  }

  /** Writes a document, with a line break at its end. */
  public static String text(JsonObject document) {
    return new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(document)
        + "\n";
  }

  static String report(List<ReportedClaim> claims, List<CoqExport> exports) {
    JsonObject summary = new JsonObject();
    JsonArray list = new JsonArray();
    for (int i = 0; i < claims.size(); i++) {
      ReportedClaim claim = claims.get(i);
      JsonObject entry = new JsonObject();
      entry.addProperty("owner", claim.owner());
      entry.addProperty("name", claim.name());
      entry.addProperty("file", claim.file());
      entry.addProperty("line", claim.line());
      addFacts(entry, claim);
      JsonObject coq = new JsonObject();
      coq.addProperty("file", exports.get(i).path());
      coq.addProperty("reason", exports.get(i).reason());
      entry.add("coq", coq);
      list.add(entry);
    }
    for (String verdict : Facts.VERDICTS) {
      summary.addProperty(
          verdict, claims.stream().filter(claim -> Facts.verdict(claim).equals(verdict)).count());
    }
    JsonObject document = document();
    document.add("summary", summary);
    document.add("claims", list);
    return text(document);
  }

  /** Adds what a claim says and what came of it. */
  public static void addFacts(JsonObject into, ReportedClaim claim) {
    ClaimText text = claim.text();
    into.addProperty("verdict", Facts.verdict(claim));
    into.addProperty("form", text.form().name().toLowerCase(Locale.ROOT));
    into.addProperty("subject", text.subject());
    into.addProperty("range", text.range());
    into.add("where", strings(text.where()));
    into.add("definitions", strings(text.definitions()));
    into.add("constants", constants(text.distinctConstants()));
    into.add("assumptions", strings(claim.assumptions()));
    into.add("enclosure", enclosure(Facts.enclosure(claim)));
    into.addProperty("margin", Facts.margin(claim));
    into.add("point", point(Facts.point(claim)));
    into.addProperty("message", claim.explanation().message(""));
    Outcome outcome = claim.outcome();
    into.add("work", outcome == null ? JsonNull.INSTANCE : work(outcome.work()));
  }

  private static JsonArray strings(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }

  private static JsonArray constants(List<NamedValue> constants) {
    JsonArray array = new JsonArray();
    for (NamedValue constant : constants) {
      Rational value = constant.value() instanceof Term.Constant number ? number.value() : null;
      JsonObject entry = new JsonObject();
      entry.addProperty("name", constant.name());
      entry.addProperty("value", value == null ? null : Digits.javaValue(value));
      entry.addProperty("exact", value == null ? null : value.toString());
      array.add(entry);
    }
    return array;
  }

  private static JsonElement enclosure(@Nullable Enclosure enclosure) {
    if (enclosure == null) {
      return JsonNull.INSTANCE;
    }
    JsonObject ends = new JsonObject();
    ends.addProperty("lower", Decimals.format(enclosure.lower(), DIGITS, RoundingMode.FLOOR));
    ends.addProperty("upper", Decimals.format(enclosure.upper(), DIGITS, RoundingMode.CEILING));
    return ends;
  }

  private static JsonArray point(List<Coordinate> coordinates) {
    JsonArray array = new JsonArray();
    for (Coordinate coordinate : coordinates) {
      String value = null;
      if (coordinate instanceof Coordinate.Exact exact) {
        value = TermPrinter.print(exact.value());
      } else if (coordinate instanceof Coordinate.Literal literal) {
        value = literal.source();
      }
      JsonObject entry = new JsonObject();
      entry.addProperty("name", coordinate.name());
      entry.addProperty("value", value);
      entry.add(
          "within",
          enclosure(coordinate instanceof Coordinate.Between between ? between.range() : null));
      array.add(entry);
    }
    return array;
  }

  private static JsonObject work(Work work) {
    JsonObject entry = new JsonObject();
    entry.add("methods", strings(work.methods()));
    entry.addProperty("steps", work.steps());
    entry.addProperty("boxes", work.boxes());
    entry.addProperty("depth", work.depth());
    entry.addProperty("bits", work.bits());
    entry.addProperty("degree", work.degree());
    return entry;
  }
}
