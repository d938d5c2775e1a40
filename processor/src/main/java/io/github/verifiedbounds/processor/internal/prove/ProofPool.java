package io.github.verifiedbounds.processor.internal.prove;

import io.github.verifiedbounds.processor.internal.bind.Site;
import io.github.verifiedbounds.processor.internal.message.Messages;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The threads that prove one round's claims. Closing it stops them, so none outlives a build. */
public final class ProofPool implements AutoCloseable, ThreadFactory {
  /** Address space only: the pages that a proof does not touch cost nothing. */
  private static final long STACK_BYTES = 256L << 20;

  private static final long POLL_MILLIS = 250;
  private static final long STOP_MILLIS = 10_000;

  /** Each note on a claim comes this many times later than the one before. */
  private static final int NOTE_BACKOFF = 4;

  private final ExecutorService executor;
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final List<Job> running = new CopyOnWriteArrayList<>();
  private final Duration firstNote;
  private final PrintStream notes;

  /**
   * Creates a pool, whose threads start with the first proofs.
   *
   * @param firstNote how long a proof may run before the user is told
   * @param notes where to tell: javac would hold a diagnostic back until the round has ended
   */
  public ProofPool(int threadCount, Duration firstNote, PrintStream notes) {
    this.executor = Executors.newFixedThreadPool(threadCount, this);
    this.firstNote = firstNote;
    this.notes = notes;
  }

  @Override
  public Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "verified-bounds-" + threads.size(), STACK_BYTES);
    thread.setDaemon(true);
    threads.add(thread);
    return thread;
  }

  /** Starts a proof, which notes will call by the given name. */
  public Future<Result> submit(String name, Callable<Result> proof) {
    return executor.submit(new Job(name, proof));
  }

  /** Waits for a proof. If it throws, the result is an error on its claim. */
  public Result await(Future<Result> proof) throws InterruptedException {
    while (true) {
      try {
        return proof.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (ExecutionException e) {
        Throwable fault = Objects.requireNonNullElse(e.getCause(), e);
        return Result.error(Site.ANNOTATION, Messages.internalFault(fault));
      } catch (TimeoutException e) {
        for (Job job : running) {
          job.noteIfSlow();
        }
      }
    }
  }

  @Override
  public void close() {
    executor.shutdownNow();
    try {
      for (Thread thread : threads) {
        thread.join(STOP_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Job implements Callable<Result> {
    private final String name;
    private final Callable<Result> proof;
    private volatile long started;
    private Duration nextNote = firstNote;

    Job(String name, Callable<Result> proof) {
      this.name = name;
      this.proof = proof;
    }

    @Override
    public Result call() throws Exception {
      started = System.nanoTime();
      running.add(this);
      try {
        return proof.call();
      } finally {
        running.remove(this);
      }
    }

    void noteIfSlow() {
      Duration age = Duration.ofNanos(System.nanoTime() - started);
      if (age.compareTo(nextNote) >= 0) {
        notes.println(Messages.stillRunning(name, age.toSeconds()));
        nextNote = age.multipliedBy(NOTE_BACKOFF);
      }
    }
  }
}
