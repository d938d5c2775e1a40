package io.github.verifiedbounds.processor.internal.generate;

import io.github.verifiedbounds.processor.internal.bind.Binder;
import io.github.verifiedbounds.processor.internal.bind.Input;
import io.github.verifiedbounds.processor.internal.collect.ClassPath;
import io.github.verifiedbounds.processor.internal.message.Messages;
import io.github.verifiedbounds.processor.internal.message.Reporter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import org.jspecify.annotations.Nullable;

/** The generated files of one compilation. Each package's class can be written only once. */
public final class BoundsFiles {
  private final ProcessingEnvironment environment;
  private final String className;
  private final Reporter reporter;
  private final Map<String, DependentPackages> dependentsByModule = new TreeMap<>();
  private final Map<String, List<Entry>> written = new TreeMap<>();
  private final List<FileObject> temporary = new ArrayList<>();
  private boolean wroteThisRound;

  /** Creates the files' keeper, and writes nothing yet. */
  public BoundsFiles(ProcessingEnvironment environment, String className, Reporter reporter) {
    this.environment = environment;
    this.className = className;
    this.reporter = reporter;
  }

  /** Returns the packages of a module whose earlier entries any compilation may make stale. */
  public Set<String> dependentPackages(ClassPath module) {
    return dependentsIn(module).earlier();
  }

  private DependentPackages dependentsIn(ClassPath classes) {
    DependentPackages dependents = dependentsByModule.get(classes.module());
    if (dependents == null) {
      dependents = new DependentPackages(environment.getFiler(), classes.module());
      dependentsByModule.put(classes.module(), dependents);
    }
    return dependents;
  }

  /** Tells whether it is too late for a package's claims to get entries. */
  public boolean isWritten(String packageName) {
    return written.containsKey(packageName);
  }

  /**
   * Writes a package's class, unless there is nothing to add to it and nothing to drop.
   *
   * @param fresh the entries of this compilation
   * @param hasClaims whether this compilation has claims in the package, with entries or not
   * @param compiled the top-level classes of this compilation
   */
  public void update(
      String packageName,
      List<Entry> fresh,
      boolean hasClaims,
      ClassPath classes,
      Set<String> compiled,
      Binder binder) {
    EarlierEntries earlier =
        new EarlierEntries(packageName, className, classes, environment.getFiler());
    Contents standing = earlier.standing(compiled, binder, reporter);
    List<Entry> entries = new ArrayList<>(standing.entries());
    entries.addAll(fresh);
    entries.sort(new ByOwner());
    Contents contents = new Contents(entries, standing.dropped());
    dependentsIn(classes).update(packageName, contents, classes, environment.getElementUtils());
    if (!hasClaims && !earlier.holdsMoreThan(standing)) {
      return;
    }
    written.put(packageName, entries);
    String name = ClassPath.qualify(packageName, className);
    if (compiled.contains(name) && earlier.areSameAs(contents)) {
      // The last build's source is among this one's, and is still right.
      return;
    }
    boolean withRuntime = classes.find(BoundsSource.RUNTIME_PACKAGE + ".VerifiedBound") != null;
    FileObject file = write(name, BoundsSource.of(packageName, className, contents, withRuntime));
    for (Entry entry : fresh) {
      if (file != null && entry.isPlaceholder()) {
        temporary.add(file);
        break;
      }
    }
  }

  /**
   * Ends a round. If claims still wait for other classes, makes sure that the next is not the last:
   * a class written in that one could not be imported. An empty source, deleted later, does it.
   */
  public void endRound(@Nullable String waitingPackage) {
    if (waitingPackage != null && !wroteThisRound) {
      String name = ClassPath.qualify(waitingPackage, className + "_Round" + temporary.size());
      FileObject file = write(name, "// Asks the compiler for another round of processing.\n");
      if (file != null) {
        temporary.add(file);
      }
    }
    wroteThisRound = false;
  }

  /**
   * Ends the compilation.
   *
   * @param generated the top-level classes that processors generated
   */
  public void finish(Set<String> generated, Binder binder) {
    for (List<Entry> entries : written.values()) {
      for (Entry entry : entries) {
        checkAgainstGenerated(entry, generated, binder);
      }
    }
    for (FileObject file : temporary) {
      delete(file);
    }
    try {
      for (DependentPackages dependents : dependentsByModule.values()) {
        dependents.save();
      }
    } catch (IOException e) {
      reporter.report(Diagnostic.Kind.ERROR, Messages.cannotWriteFile("to the class output", e));
    }
  }

  /** In the first round, a generated class's name finds the last build's class file, if any. */
  private void checkAgainstGenerated(Entry entry, Set<String> generated, Binder binder) {
    for (Input input : entry.inputs()) {
      if (ClassPath.isWithin(classOf(input), generated)) {
        String changed = EarlierEntries.changedInput(entry, binder);
        if (changed != null) {
          String name = entry.facts().owner() + "." + entry.facts().name();
          reporter.report(Diagnostic.Kind.ERROR, Messages.provedOnOldOutput(name, changed));
        }
        return;
      }
    }
  }

  /** javac ignores {@link FileObject#delete} on what a processor wrote. */
  private void delete(FileObject file) {
    if ("file".equals(file.toUri().getScheme())) {
      try {
        Files.deleteIfExists(Path.of(file.toUri()));
      } catch (IOException e) {
        reporter.report(Diagnostic.Kind.ERROR, Messages.cannotWriteFile(file.getName(), e));
      }
    }
  }

  static String classOf(Input input) {
    return input.key().substring(0, input.key().indexOf('#'));
  }

  private @Nullable FileObject write(String name, String source) {
    try {
      FileObject file = environment.getFiler().createSourceFile(name);
      try (Writer writer = file.openWriter()) {
        writer.write(source);
      }
      wroteThisRound = true;
      return file;
    } catch (IOException e) {
      reporter.report(Diagnostic.Kind.ERROR, Messages.cannotWrite(name, e));
      return null;
    }
  }

  /** A class, since a lambda costs a cold JVM several milliseconds. */
  private static final class ByOwner implements Comparator<Entry> {
    @Override
    public int compare(Entry left, Entry right) {
      return left.facts().owner().compareTo(right.facts().owner());
    }
  }
}
