package org.swathe.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The CPU time of this process and of Java's own threads, in nanoseconds. It needs Linux. */
final class ThreadTimes {
  /** By thread, the time last seen; compiler threads come and go. */
  private static final Map<Path, Long> COMPILERS = new HashMap<>();

  private static final Map<Path, Long> COLLECTORS = new HashMap<>();

  private ThreadTimes() {}

  static long process() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  static long compiling() {
    return named("C[12] Compiler.*", COMPILERS);
  }

  static long collecting() {
    return named("GC Thread.*|VM Thread", COLLECTORS);
  }

  private static long named(String pattern, Map<Path, Long> seen) {
    try (Stream<Path> threads = Files.list(Path.of("/proc/self/task"))) {
      threads.forEach(thread -> note(thread, pattern, seen));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return seen.values().stream().mapToLong(nanos -> nanos).sum();
  }

  private static void note(Path thread, String pattern, Map<Path, Long> seen) {
    try {
      if (Files.readString(thread.resolve("comm")).strip().matches(pattern)) {
        seen.put(
            thread, Long.parseLong(Files.readString(thread.resolve("schedstat")).split(" ", 2)[0]));
      }
    } catch (IOException e) {
      if (Files.exists(thread)) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
