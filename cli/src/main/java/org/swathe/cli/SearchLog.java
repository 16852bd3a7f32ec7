package org.swathe.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Progress;
import org.swathe.base.io.OutputFile;
import org.swathe.experiment.Version;
import org.swathe.experiment.store.Origin;
import org.swathe.spectra.SpectrumFile;
import picocli.CommandLine.Model.OptionSpec;

/**
 * {@code search.log}. Unlike other outputs it grows line by line, so that even a search that is
 * killed leaves it. A search that goes on in the same folder adds to it.
 */
final class SearchLog implements Progress, AutoCloseable {
  static final String NAME = "search.log";

  private final long startNanos = System.nanoTime();
  private final Map<String, Double> secondsByStage = new LinkedHashMap<>();
  private final Thread onShutdown = new Thread(() -> end("The search was stopped."));

  /** Holds what is said before the folder is known to be sound. */
  private final StringWriter early = new StringWriter();

  private PrintWriter out = new PrintWriter(early);
  private String run = "";
  private String stage = "Checking the inputs";
  private double stageStart;

  synchronized void open(SearchJob job, List<Path> runs) {
    try {
      Files.createDirectories(job.folder());
      out =
          new PrintWriter(
              Files.newOutputStream(job.folder().resolve(NAME), CREATE, APPEND),
              true,
              StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw OutputFile.unwritable(job.folder().resolve(NAME), e);
    }
    Runtime.getRuntime().addShutdownHook(onShutdown);
    out.printf(
        Locale.ROOT,
        "Swathe %s, scoring revision %d, started %s%nJava %s (%s) on %s %s (%s); %d threads, a heap of %,d MB%n",
        Version.NUMBER,
        Origin.SCORING_REVISION,
        OffsetDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS),
        Runtime.version(),
        System.getProperty("java.vendor"),
        System.getProperty("os.name"),
        System.getProperty("os.version"),
        System.getProperty("os.arch"),
        job.workers().threads(),
        Runtime.getRuntime().maxMemory() >> 20);
    List<OptionSpec> options = job.options().spec().options();
    section("Settings", options.stream().filter(SearchLog::isSet).map(SearchLog::setting).toList());
    section(
        "Settings at their defaults",
        options.stream().filter(option -> !isSet(option)).map(SearchLog::setting).toList());
    section("Runs", runs.stream().map(Path::toString).toList());
    out.print(System.lineSeparator() + early);
    out.flush();
  }

  private static boolean isSet(OptionSpec option) {
    return !Objects.equals(option.getValue(), option.initialValue());
  }

  private static String setting(OptionSpec option) {
    String value = spelled(option.getValue());
    return option.names()[0]
        + " "
        + (isSet(option) ? value : HelpSections.statedDefault(option).orElse(value));
  }

  private static String spelled(@Nullable Object value) {
    if (value instanceof Collection<?> several && !several.isEmpty()) {
      return several.stream().map(SearchLog::spelled).collect(Collectors.joining(", "));
    } else if (value instanceof Enum<?> choice) {
      return Spellings.of(choice);
    } else if (value instanceof Path path) {
      return path.toAbsolutePath().toString();
    }
    return value == null || value instanceof Collection<?> ? "not given" : value.toString();
  }

  synchronized void section(String title, List<String> lines) {
    if (!lines.isEmpty()) {
      out.println(System.lineSeparator() + title);
      lines.forEach(line -> out.println("  " + line));
    }
  }

  @Override
  public synchronized void passBegins(String pass, Path file) {
    run = SpectrumFile.name(file);
  }

  @Override
  public synchronized void stage(String name, long steps) {
    endStage();
    // The runs' times at one stage are added up.
    stage =
        name.endsWith(" " + run) ? name.substring(0, name.length() - run.length()) + "runs" : name;
    detail(name);
  }

  @Override
  public void note(String message) {
    detail(message);
  }

  @Override
  public synchronized void detail(String message) {
    out.printf(Locale.ROOT, "[%8.1f s] %s%n", seconds(), message);
  }

  synchronized void failed(Throwable failure) {
    out.println();
    Failures.report(failure, out);
    end("The search failed.");
  }

  /** Only the first call counts, because it closes the file. */
  synchronized void end(String how) {
    endStage();
    section(
        "Time by stage",
        secondsByStage.entrySet().stream()
            .map(one -> String.format(Locale.ROOT, "%8.1f s  %s", one.getValue(), one.getKey()))
            .toList());
    out.printf(Locale.ROOT, "%n%s It took %.1f s.%n%n", how, seconds());
    out.close();
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException e) {
      // The process is ending already.
    }
  }

  private void endStage() {
    secondsByStage.merge(stage, seconds() - stageStart, Double::sum);
    stageStart = seconds();
  }

  private double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
