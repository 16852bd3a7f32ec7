package org.swathe.base.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The encoding of text files that are not Unicode, which no file states. Like a locale it holds for
 * every reader: on the thread that chose it, and on those which that thread starts.
 */
public final class LegacyEncoding implements AutoCloseable {
  private static final InheritableThreadLocal<LegacyEncoding> CURRENT =
      new InheritableThreadLocal<>();

  private final @Nullable LegacyEncoding outer = CURRENT.get();
  private final @Nullable Charset given;
  private final Consumer<String> log;
  private final Set<Path> noted = ConcurrentHashMap.newKeySet();

  private LegacyEncoding(@Nullable Charset given, Consumer<String> log) {
    this.given = given;
    this.log = log;
  }

  /**
   * Holds until it is closed.
   *
   * @param given null to guess Windows-1252
   * @param log hears of each file for which the guess was needed
   */
  public static LegacyEncoding use(@Nullable Charset given, Consumer<String> log) {
    LegacyEncoding encoding = new LegacyEncoding(given, log);
    CURRENT.set(encoding);
    return encoding;
  }

  /** Null if none was chosen. */
  public static @Nullable Charset given() {
    LegacyEncoding current = CURRENT.get();
    return current == null ? null : current.given;
  }

  /** For bytes of this file that are not UTF-8. */
  static Charset of(Path file) {
    LegacyEncoding current = CURRENT.get();
    if (current != null && current.given != null) {
      return current.given;
    }
    if (current != null && current.noted.add(file)) {
      current.log.accept(
          file
              + " is not Unicode, and was read as Windows-1252. If that is wrong, name its encoding,"
              + " as in --encoding windows-1251.");
    }
    return Charset.forName("windows-1252");
  }

  @Override
  public void close() {
    CURRENT.set(outer);
  }
}
