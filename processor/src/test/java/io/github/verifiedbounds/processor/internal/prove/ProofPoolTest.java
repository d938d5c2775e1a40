package io.github.verifiedbounds.processor.internal.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class ProofPoolTest {
  private static final Result FINE = new Result(null, List.of(), List.of(), false);

  @Test
  void aFaultIsAnErrorOnItsClaimAlone() throws InterruptedException {
    try (ProofPool pool = new ProofPool(1, Duration.ofDays(1), System.err)) {
      Future<Result> broken =
          pool.submit(
              "broken",
              () -> {
                throw new StackOverflowError("too deep");
              });
      Future<Result> next = pool.submit("next", () -> FINE);
      Result result = pool.await(broken);
      String message = result.findings().get(0).explanation().message("X");
      assertTrue(result.failed());
      assertTrue(message.startsWith("[Bound.Unchecked] X: not checked"), message);
      assertTrue(message.contains("please report") && message.contains("too deep"), message);
      assertEquals(FINE, pool.await(next));
    }
  }

  @Test
  void aLongProofIsNotMute() throws InterruptedException {
    CountDownLatch noted = new CountDownLatch(1);
    List<String> lines = new ArrayList<>();
    PrintStream notes =
        new PrintStream(new ByteArrayOutputStream(), true, StandardCharsets.UTF_8) {
          @Override
          public void println(String line) {
            lines.add(line);
            noted.countDown();
          }
        };
    try (ProofPool pool = new ProofPool(1, Duration.ZERO, notes)) {
      pool.await(
          pool.submit(
              "p.A.slow",
              () -> {
                noted.await(1, TimeUnit.MINUTES);
                return FINE;
              }));
    }
    assertTrue(lines.get(0).contains("still proving p.A.slow"));
  }

  @Test
  void anInterruptedWaitEndsWithNoThreadLeft() throws InterruptedException {
    AtomicReference<Thread> worker = new AtomicReference<>();
    CountDownLatch started = new CountDownLatch(1);
    try (ProofPool pool = new ProofPool(2, Duration.ofDays(1), System.err)) {
      Future<Result> endless =
          pool.submit(
              "endless",
              () -> {
                worker.set(Thread.currentThread());
                started.countDown();
                new CountDownLatch(1).await();
                return FINE;
              });
      started.await();
      Thread.currentThread().interrupt();
      assertThrows(InterruptedException.class, () -> pool.await(endless));
    }
    assertFalse(worker.get().isAlive());
  }
}
