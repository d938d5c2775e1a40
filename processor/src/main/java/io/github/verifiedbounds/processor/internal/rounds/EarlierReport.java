package io.github.verifiedbounds.processor.internal.rounds;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;

/** Looks into the report that an earlier compilation left in a folder. */
final class EarlierReport {
  private EarlierReport() {}

  /** Returns the classes whose claims it shows: none if it is missing or damaged. */
  static SortedSet<String> owners(Path folder) {
    SortedSet<String> owners = new TreeSet<>();
    try (Reader text = Files.newBufferedReader(folder.resolve("bounds.json"))) {
      if (JsonParser.parseReader(text) instanceof JsonObject report
          && report.get("claims") instanceof JsonArray claims) {
        for (JsonElement claim : claims) {
          if (claim instanceof JsonObject facts
              && facts.get("owner") instanceof JsonPrimitive owner) {
            owners.add(owner.getAsString());
          }
        }
      }
    } catch (IOException | JsonParseException e) {
      owners.clear();
    }
    return owners;
  }
}
