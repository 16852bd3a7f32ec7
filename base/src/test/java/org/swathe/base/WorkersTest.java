package org.swathe.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void eachTaskRunsOnceAndResultsComeInOrder(int threads) {
    AtomicInteger calls = new AtomicInteger();
    List<Integer> squares =
        new Workers(threads)
            .map(
                5,
                i -> {
                  calls.incrementAndGet();
                  return i * i;
                });
    assertThat(squares).containsExactly(0, 1, 4, 9, 16);
    assertThat(calls).hasValue(5);
    assertThat(new Workers(threads).map(0, i -> i)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2048, 5000})
  void batchesHoldEachTaskOnce(int count) {
    int[] calls = new int[count];
    new Workers(3).forEachInBatches(count, i -> calls[i]++);
    assertThat(Arrays.stream(calls).filter(n -> n == 1).count()).isEqualTo(count);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void theEarliestFailureIsTheOneThrown(int threads) {
    assertThatThrownBy(
            () ->
                new Workers(threads)
                    .forEach(
                        100,
                        i -> {
                          if (i >= 40) {
                            throw new BadInputException("task " + i);
                          }
                        }))
        .isInstanceOf(BadInputException.class)
        .hasMessage("task 40");
  }

  @Test
  void noTaskStartsAfterAFailureAndErrorsPassThrough() {
    AtomicInteger calls = new AtomicInteger();
    assertThatThrownBy(
            () ->
                Workers.SERIAL.forEach(
                    9,
                    i -> {
                      calls.incrementAndGet();
                      throw new OutOfMemoryError();
                    }))
        .isInstanceOf(OutOfMemoryError.class);
    assertThat(calls).hasValue(1);
  }

  @Test
  @Timeout(60)
  void idleThreadsHelpWithAnInnerLoopAndNoMoreAreStarted() {
    Workers workers = new Workers(3);
    CyclicBarrier allThree = new CyclicBarrier(3);
    Set<Thread> used = ConcurrentHashMap.newKeySet();

    workers.together(
        () -> {},
        () ->
            workers.forEach(
                9,
                i -> {
                  used.add(Thread.currentThread());
                  try {
                    allThree.await();
                  } catch (InterruptedException | BrokenBarrierException e) {
                    throw new AssertionError(e);
                  }
                }));

    assertThat(used).hasSize(3);
  }

  @Test
  void taskTimesGiveTheSerialWorkAndTheLongestPath() {
    AtomicLong clock = new AtomicLong();
    Workers workers = new Workers(64);

    TaskTimes.record(
        clock::get,
        times -> {
          clock.addAndGet(5);
          workers.together(
              () -> clock.addAndGet(20),
              () -> {
                clock.addAndGet(15);
                workers.forEach(4, i -> clock.addAndGet(10));
                TaskTimes.overlapped(() -> clock.addAndGet(100));
              });

          assertThat(times.work()).isEqualTo(5 + 20 + 15 + 40 + 100);
          assertThat(times.serial()).isEqualTo(5);
          assertThat(times.longestPath()).isEqualTo(5 + 15 + 10);
        });
  }

  @Test
  void zeroThreadsIsBadInput() {
    assertThatThrownBy(() -> new Workers(0)).isInstanceOf(BadInputException.class);
  }
}
