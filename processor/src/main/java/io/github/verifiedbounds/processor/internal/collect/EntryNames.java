package io.github.verifiedbounds.processor.internal.collect;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Hands out the names of one class's entries, so that no two generated fields clash. */
public final class EntryNames {
  private static final List<String> SUFFIXES = List.of("", "_LOWER", "_UPPER", "_NEAREST");
  private static final int LONGEST = 1000;

  private final Set<String> fields = new HashSet<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();

  EntryNames() {}

  /** Tells whether a field can have this name. */
  public static boolean isValid(String name) {
    if (name.length() > LONGEST || !SourceVersion.isIdentifier(name)) {
      return false;
    }
    for (int i = 0; i < name.length(); i++) {
      // The compiler drops these, which would make two names one.
      if (Character.isIdentifierIgnorable(name.charAt(i))) {
        return false;
      }
    }
    return !SourceVersion.isKeyword(name);
  }

  /** Returns the wanted name, or the first of {@code _2}, {@code _3} and so on that is free. */
  String take(String wanted) {
    int number = lastNumbers.getOrDefault(wanted, 1);
    String name = wanted;
    while (clashes(name)) {
      number++;
      name = wanted + "_" + number;
    }
    lastNumbers.put(wanted, number);
    for (String suffix : SUFFIXES) {
      fields.add(name + suffix);
    }
    return name;
  }

  private boolean clashes(String name) {
    for (String suffix : SUFFIXES) {
      if (fields.contains(name + suffix)) {
        return true;
      }
    }
    return false;
  }

  /** Turns {@code toNEDFrame} into {@code TO_NED_FRAME}. */
  static String upperSnake(String name) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (i > 0 && startsWord(name, i)) {
        words.append('_');
      }
      words.append(name.charAt(i));
    }
    return words.toString().toUpperCase(Locale.ROOT);
  }

  private static boolean startsWord(String name, int index) {
    char before = name.charAt(index - 1);
    boolean lowerFollows =
        index + 1 < name.length() && Character.isLowerCase(name.charAt(index + 1));
    return Character.isUpperCase(name.charAt(index))
        && (Character.isLowerCase(before) || (Character.isLetterOrDigit(before) && lowerFollows));
  }
}
