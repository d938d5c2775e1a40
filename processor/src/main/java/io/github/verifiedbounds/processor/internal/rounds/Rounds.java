package io.github.verifiedbounds.processor.internal.rounds;

import io.github.verifiedbounds.processor.internal.bind.BindOptions;
import io.github.verifiedbounds.processor.internal.bind.Binder;
import io.github.verifiedbounds.processor.internal.bind.Site;
import io.github.verifiedbounds.processor.internal.collect.ClassPath;
import io.github.verifiedbounds.processor.internal.collect.Collector;
import io.github.verifiedbounds.processor.internal.collect.Written;
import io.github.verifiedbounds.processor.internal.generate.BoundsFiles;
import io.github.verifiedbounds.processor.internal.generate.Entry;
import io.github.verifiedbounds.processor.internal.guard.Lookout;
import io.github.verifiedbounds.processor.internal.message.Finding;
import io.github.verifiedbounds.processor.internal.message.Messages;
import io.github.verifiedbounds.processor.internal.message.Reporter;
import io.github.verifiedbounds.processor.internal.options.Options;
import io.github.verifiedbounds.processor.internal.prove.Result;
import io.github.verifiedbounds.processor.internal.scope.Compilers;
import io.github.verifiedbounds.processor.internal.scope.Javac;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.explain.Explanation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * What the processor remembers from round to round. A top-level class waits while any of its claims
 * needs a class that is not generated yet, and a package's class is written as soon as none waits.
 */
public final class Rounds {
  private final ProcessingEnvironment environment;
  private final @Nullable Javac javac;
  private final Options options;
  private final Reporter reporter;
  private final BoundsFiles files;
  private final @Nullable ReportDraft report;

  /** The top-level classes so far, by name. */
  private final Map<String, Root> compiled = new LinkedHashMap<>();

  private final Map<String, PackageState> packages = new TreeMap<>();
  private final Set<String> generated = new HashSet<>();
  private final Set<String> waiting = new LinkedHashSet<>();
  private boolean firstRound = true;
  private boolean abandoned;

  private record Root(TypeElement asItArrived, PackageState home) {}

  private static final class PackageState {
    final String name;
    final ClassPath classes;
    final List<Entry> entries = new ArrayList<>();
    boolean hasClaims;

    PackageState(String name, ClassPath classes) {
      this.name = name;
      this.classes = classes;
    }
  }

  /** Begins a compilation. */
  public Rounds(ProcessingEnvironment environment) {
    this.environment = environment;
    this.javac = Compilers.javac(environment);
    this.options = Options.parse(environment.getOptions());
    this.reporter = new Reporter(environment.getMessager(), javac);
    this.files = new BoundsFiles(environment, options.className(), reporter);
    this.report = options.report() == null ? null : new ReportDraft(options.report(), reporter);
    for (String problem : options.problems()) {
      reporter.report(Diagnostic.Kind.ERROR, Messages.of(Tag.USAGE, problem));
    }
    if (javac != null) {
      Lookout.post(javac, compiled.keySet());
    }
  }

  /** Does the work of one round. */
  public void process(RoundEnvironment round) {
    if (abandoned) {
      return;
    }
    try {
      advance(round);
    } catch (InterruptedException e) {
      abandon(Messages.interrupted());
      Thread.currentThread().interrupt();
    } catch (RuntimeException fault) {
      abandon(Messages.internalFault(fault));
    }
    firstRound = false;
  }

  private void abandon(Explanation why) {
    abandoned = true;
    reporter.report(Diagnostic.Kind.ERROR, why);
    reporter.flush();
  }

  private void advance(RoundEnvironment round) throws InterruptedException {
    Set<TypeElement> arrivals = ElementFilter.typesIn(round.getRootElements());
    for (TypeElement type : arrivals) {
      admit(type);
    }
    // After a round in which nobody generated a class, there is nothing left to wait for.
    boolean lastChance = round.processingOver() || arrivals.isEmpty();
    Binder binder = newBinder(lastChance);
    if (!awaitsLombok(arrivals)) {
      prove(binder, lastChance);
    }
    generate(binder);
    if (round.processingOver()) {
      finish(binder);
    }
  }

  private void admit(TypeElement type) {
    Elements elements = environment.getElementUtils();
    String name = type.getQualifiedName().toString();
    String packageName = elements.getPackageOf(type).getQualifiedName().toString();
    if (!packages.containsKey(packageName)) {
      ClassPath classes = new ClassPath(elements, type);
      packages.put(packageName, new PackageState(packageName, classes));
      for (String dependent : files.dependentPackages(classes)) {
        packages.putIfAbsent(dependent, new PackageState(dependent, classes));
      }
    }
    compiled.put(name, new Root(type, Objects.requireNonNull(packages.get(packageName))));
    if (!firstRound) {
      generated.add(name);
    }
    if (!Collector.collect(type, javac).isEmpty()) {
      waiting.add(name);
    }
  }

  /** Lombok rewrites classes during the first round, before or after us. The second shows it. */
  private boolean awaitsLombok(Set<TypeElement> arrivals) {
    return firstRound
        && !waiting.isEmpty()
        && new ClassPath(environment.getElementUtils(), arrivals.iterator().next())
                .find("lombok.Getter")
            != null;
  }

  private Binder newBinder(boolean lastChance) {
    List<TypeElement> roots = new ArrayList<>();
    for (String name : compiled.keySet()) {
      roots.add(typeNamed(name));
    }
    BindOptions settings =
        new BindOptions(
            options.mathClasses(), options.className(), options.effort(), report != null);
    return new Binder(environment, javac, settings, roots, lastChance);
  }

  private PackageState homeOf(String type) {
    return Objects.requireNonNull(compiled.get(type)).home();
  }

  /**
   * Other compilers renew their elements each round. javac keeps those of classes, and cannot look
   * all of them up by name: not the implicit class of a compact source file.
   */
  private TypeElement typeNamed(String name) {
    Root root = Objects.requireNonNull(compiled.get(name));
    return javac != null
        ? root.asItArrived()
        : Objects.requireNonNull(root.home().classes.find(name), name);
  }

  private void prove(Binder binder, boolean lastChance) throws InterruptedException {
    if (waiting.isEmpty()) {
      return;
    }
    try (Batch batch = new Batch(binder, options, lastChance)) {
      Map<String, List<Batch.Started>> started = new LinkedHashMap<>();
      for (String type : waiting) {
        List<Batch.Started> proofs = batch.start(Collector.collect(typeNamed(type), javac));
        if (proofs != null) {
          started.put(type, proofs);
        }
      }
      for (Map.Entry<String, List<Batch.Started>> type : started.entrySet()) {
        for (Batch.Started proof : type.getValue()) {
          conclude(proof.written(), batch.await(proof), homeOf(type.getKey()));
        }
        waiting.remove(type.getKey());
      }
    }
  }

  private void conclude(Written written, Result result, PackageState home) {
    for (Finding finding : result.findings()) {
      reporter.report(written, finding);
    }
    if (report != null) {
      report.add(written, result);
    }
    home.hasClaims |= !written.entryName().isEmpty();
    if (result.entry() != null && files.isWritten(home.name)) {
      Explanation tooLate = Messages.tooLateForEntry(options.className());
      reporter.report(written, new Finding(Diagnostic.Kind.NOTE, Site.ANNOTATION, tooLate));
    } else if (result.entry() != null) {
      home.entries.add(result.entry());
    } else if (result.failed() && !written.entryName().isEmpty()) {
      home.entries.add(Entry.placeholder(written.owner(), written.entryName()));
    }
  }

  private void generate(Binder binder) {
    TreeSet<String> unfinished = new TreeSet<>();
    for (String type : waiting) {
      unfinished.add(homeOf(type).name);
    }
    for (PackageState home : packages.values()) {
      if (!unfinished.contains(home.name) && !files.isWritten(home.name)) {
        files.update(
            home.name, home.entries, home.hasClaims, home.classes, compiled.keySet(), binder);
      }
    }
    files.endRound(unfinished.isEmpty() ? null : unfinished.first());
  }

  private void finish(Binder binder) {
    for (String name : binder.unknownMathClasses()) {
      reporter.report(Diagnostic.Kind.ERROR, Messages.unknownMathClass(name));
    }
    files.finish(generated, binder);
    if (report != null) {
      report.write(
          compiled.keySet(),
          compiled.isEmpty() ? null : compiled.values().iterator().next().home().classes);
    }
    reporter.flush();
  }
}
