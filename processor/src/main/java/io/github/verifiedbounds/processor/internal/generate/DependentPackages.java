package io.github.verifiedbounds.processor.internal.generate;

import io.github.verifiedbounds.processor.internal.bind.Input;
import io.github.verifiedbounds.processor.internal.collect.ClassPath;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;

/**
 * The list, kept beside a module's class files, of packages whose proofs use other packages. A
 * build that compiles only the used class finds the entries that it makes stale through this list.
 */
final class DependentPackages {
  private static final String FILE = "META-INF/verified-bounds/dependent-packages.txt";

  private final Filer filer;
  private final String folder;
  private final Set<String> earlier;
  private final Set<String> current;

  DependentPackages(Filer filer, String module) {
    this.filer = filer;
    this.folder = module.isEmpty() || !hasFolderPerModule(filer) ? "" : module + "/";
    this.earlier = read(filer, folder);
    this.current = new TreeSet<>(earlier);
  }

  /** Under {@code --module-source-path}, javac refuses a file that names no module. */
  private static boolean hasFolderPerModule(Filer filer) {
    try {
      filer.getResource(StandardLocation.CLASS_OUTPUT, "", FILE);
      return false;
    } catch (IOException | IllegalArgumentException | UnsupportedOperationException e) {
      return e instanceof FilerException;
    }
  }

  private static Set<String> read(Filer filer, String folder) {
    try (InputStream bytes =
        filer.getResource(StandardLocation.CLASS_OUTPUT, folder, FILE).openInputStream()) {
      String text = new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
      Set<String> names = new TreeSet<>(text.lines().toList());
      names.removeIf(name -> !name.isEmpty() && !SourceVersion.isName(name));
      return names;
    } catch (IOException | IllegalArgumentException | UnsupportedOperationException e) {
      // A clean build.
      return Set.of();
    }
  }

  Set<String> earlier() {
    return earlier;
  }

  /** Lists a package or not, by what it now holds. Dropped entries keep it listed. */
  void update(String packageName, Contents contents, ClassPath classes, Elements elements) {
    Set<String> used = new HashSet<>();
    for (Entry entry : contents.entries()) {
      for (Input input : entry.inputs()) {
        used.add(BoundsFiles.classOf(input));
      }
    }
    if (contents.dropped().isEmpty()) {
      current.remove(packageName);
    } else {
      current.add(packageName);
    }
    for (String name : used) {
      TypeElement type = name.startsWith("java.") ? null : classes.find(name);
      if (type != null
          && !elements.getPackageOf(type).getQualifiedName().contentEquals(packageName)) {
        current.add(packageName);
      }
    }
  }

  void save() throws IOException {
    if (!current.equals(earlier)) {
      try (OutputStream bytes =
          filer.createResource(StandardLocation.CLASS_OUTPUT, folder, FILE).openOutputStream()) {
        for (String name : current) {
          bytes.write((name + "\n").getBytes(StandardCharsets.UTF_8));
        }
      }
    }
  }
}
