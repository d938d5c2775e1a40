package io.github.verifiedbounds.processor.internal.scope;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.program.Site;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text and the imports of one compilation unit. */
public final class SourceFile {
  private static final int SHOWN_CHARACTERS = 80;

  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private @Nullable String content;
  private @Nullable List<Integer> lineStarts;

  SourceFile(CompilationUnitTree unit, SourcePositions positions) {
    this.unit = unit;
    this.positions = positions;
  }

  /** Returns the root of the file's tree. */
  public CompilationUnitTree unit() {
    return unit;
  }

  /** Returns the place of a tree, with the start of its text on one line. */
  public Site site(Tree tree) {
    String text = text(tree, 4 * SHOWN_CHARACTERS);
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (shown.length() >= SHOWN_CHARACTERS) {
        shown.append("...");
        break;
      }
      if (!Character.isWhitespace(text.charAt(i))) {
        shown.append(text.charAt(i));
      } else if (i > 0 && !Character.isWhitespace(text.charAt(i - 1))) {
        shown.append(' ');
      }
    }
    return site(tree, shown.toString());
  }

  /** Returns the place of a tree, with the given text. */
  public Site site(Tree tree, String text) {
    return new Site(name(), line(tree), text);
  }

  /** Returns the start of a tree's text, which is empty if another processor made the tree. */
  public String text(Tree tree, int limit) {
    long start = positions.getStartPosition(unit, tree);
    long end = Math.min(positions.getEndPosition(unit, tree), start + limit);
    return start < 0 || end < start || end > content().length()
        ? ""
        : content().substring((int) start, (int) end);
  }

  private String name() {
    String path = unit.getSourceFile().getName();
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** The unit's own line map is missing under {@code -g:none}. */
  private int line(Tree tree) {
    if (lineStarts == null) {
      lineStarts = new ArrayList<>(List.of(0));
      String text = content();
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
          lineStarts.add(i + 1);
        }
      }
    }
    int start = (int) Math.max(positions.getStartPosition(unit, tree), 0);
    int index = Collections.binarySearch(lineStarts, start);
    return index >= 0 ? index + 1 : -index - 1;
  }

  List<Import> imports() {
    List<Import> imports = new ArrayList<>();
    for (ImportTree declaration : unit.getImports()) {
      // The Java 17 API cannot tell a module import from that of a type.
      if (!declaration.toString().startsWith("import module ")) {
        imports.add(
            Import.of(declaration.getQualifiedIdentifier().toString(), declaration.isStatic()));
      }
    }
    return imports;
  }

  private String content() {
    if (content == null) {
      try {
        content = unit.getSourceFile().getCharContent(true).toString();
      } catch (IOException e) {
        throw new ClaimException(Tag.UNREADABLE, "cannot read " + name() + ": " + e.getMessage());
      }
    }
    return content;
  }
}
