package io.github.verifiedbounds.processor.internal.rounds;

import io.github.verifiedbounds.processor.internal.bind.Binder;
import io.github.verifiedbounds.processor.internal.bind.Binding;
import io.github.verifiedbounds.processor.internal.bind.Site;
import io.github.verifiedbounds.processor.internal.collect.EntryNames;
import io.github.verifiedbounds.processor.internal.collect.Mirrors;
import io.github.verifiedbounds.processor.internal.collect.Written;
import io.github.verifiedbounds.processor.internal.message.Messages;
import io.github.verifiedbounds.processor.internal.options.Options;
import io.github.verifiedbounds.processor.internal.prove.Proof;
import io.github.verifiedbounds.processor.internal.prove.ProofPool;
import io.github.verifiedbounds.processor.internal.prove.Result;
import io.github.verifiedbounds.processor.internal.scope.Annotations;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * The proofs of one round. Binding runs on the compiler's thread, while earlier claims are proved.
 */
final class Batch implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  /** What javac gives for an attribute that names a constant of a missing class. */
  private static final String UNRESOLVED = "<error>";

  /** An annotation whose result may not be there yet. */
  record Started(Written written, Future<Result> result) {}

  private final Binder binder;
  private final Options options;
  private final boolean lastChance;
  private final ProofPool pool;

  Batch(Binder binder, Options options, boolean lastChance) {
    this.binder = binder;
    this.options = options;
    this.lastChance = lastChance;
    this.pool = new ProofPool(options.threads(), PATIENCE, System.err);
  }

  /**
   * Starts on the annotations of one top-level class. Returns null if any must wait for a later
   * round; the class is then collected afresh, because elements do not outlast their round.
   */
  @Nullable List<Started> start(List<Written> annotations) {
    List<Started> started = new ArrayList<>();
    for (Written written : annotations) {
      Future<Result> result = start(written);
      if (result == null) {
        for (Started early : started) {
          early.result().cancel(true);
        }
        return null;
      }
      started.add(new Started(written, result));
    }
    return started;
  }

  private @Nullable Future<Result> start(Written written) {
    String name = Mirrors.text(written.mirror(), "name");
    if (name.equals(UNRESOLVED) && !lastChance) {
      return null;
    }
    if (!name.isEmpty() && !EntryNames.isValid(name)) {
      return done(Result.error(Site.of("name"), Messages.badEntryName(name)));
    }
    Binding binding;
    try {
      binding = bind(written);
    } catch (RuntimeException | StackOverflowError | AssertionError fault) {
      return done(Result.error(Site.ANNOTATION, Messages.internalFault(fault)));
    }
    if (binding instanceof Binding.Ready ready) {
      return pool.submit(
          written.owner() + "." + written.label(),
          new Proof(written.owner(), written.entryName(), ready, options));
    }
    if (binding instanceof Binding.Failed failed) {
      return done(Result.error(failed.site(), Messages.of(failed.tag(), failed.message())));
    }
    if (binding instanceof Binding.Deferred deferred) {
      return lastChance
          ? done(
              Result.error(
                  Site.ANNOTATION, Messages.of(Tag.NAME, "cannot find " + deferred.missing())))
          : null;
    }
    return done(new Result(null, List.of(), List.of(), true));
  }

  private Binding bind(Written written) {
    return switch (written.type()) {
      case Annotations.LET -> binder.checkLet(written.element());
      case Annotations.GIVEN -> binder.checkGiven(written.element());
      default -> binder.bind(written.element(), written.mirror(), written.entryName());
    };
  }

  private static Future<Result> done(Result result) {
    return CompletableFuture.completedFuture(result);
  }

  Result await(Started started) throws InterruptedException {
    return pool.await(started.result());
  }

  @Override
  public void close() {
    pool.close();
  }
}
