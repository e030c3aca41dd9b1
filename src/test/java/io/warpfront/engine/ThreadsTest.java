package io.warpfront.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.Cli;
import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Cores;
import io.warpfront.engine.internal.Workers;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsTest {
  @AfterEach
  void liftTheLimit() {
    Threads.limit(Integer.MAX_VALUE);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 1000})
  void nestedLoopsKeepToTheLimitAndRunEveryTask(int limit) {
    Threads.limit(limit);
    AtomicInteger working = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    Runnable task =
        () -> {
          most.accumulateAndGet(working.incrementAndGet(), Math::max);
          LockSupport.parkNanos(1_000_000);
          working.decrementAndGet();
          done.incrementAndGet();
        };

    Workers.map(
        List.of(1, 2, 3),
        outer ->
            Workers.map(
                List.of(1, 2, 3),
                inner -> {
                  Cores.forEach(3, k -> Cores.forEach(3, j -> task.run()));
                  return inner;
                },
                Progress.NONE),
        Progress.NONE);

    assertThat(done).hasValue(81);
    assertThat(most.get()).isLessThanOrEqualTo(Math.min(limit, Cores.ofMachine()));
  }

  @Test
  void theFirstFailureInOrderIsThrownAndTheCoresComeBack() {
    assumeTrue(Cores.ofMachine() > 1, "needs two cores");
    CountDownLatch secondFailed = new CountDownLatch(1);
    assertThatThrownBy(
            () ->
                Cores.forEach(
                    2,
                    k -> {
                      if (k == 0) {
                        await(secondFailed);
                      }
                      secondFailed.countDown();
                      throw new InputException("task " + k);
                    }))
        .hasMessage("task 0");

    CountDownLatch both = new CountDownLatch(2);
    Cores.forEach(
        2,
        k -> {
          both.countDown();
          await(both);
        });
  }

  @Test
  void theOptionHoldsForOneCommandAndChangesNoResult() {
    String a = "examples/walk.bvh";
    String b = "examples/limp.bvh";

    JsonNode limited = Cli.run("match", a, b, "--engine=cpu", "--threads=1", "--json").json();

    assertThat(limited.get("device").asText()).isEqualTo("Java on 1 core");
    assertThat(Threads.count()).isEqualTo(Cores.ofMachine());
    assertThat(limited.get("warp"))
        .isEqualTo(Cli.run("match", a, b, "--engine=cpu", "--json").json().get("warp"));
    Cli.run("match", a, b, "--threads=0").refused("--threads", "1 or more");
  }

  private static void await(CountDownLatch latch) {
    try {
      assertThat(latch.await(1, TimeUnit.MINUTES)).as("another core took a task").isTrue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
