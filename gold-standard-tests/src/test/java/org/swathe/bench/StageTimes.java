package org.swathe.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.experiment.Search;
import org.swathe.experiment.SearchInputs;
import org.swathe.experiment.SearchSettings;
import org.swathe.experiment.merge.Experiment;
import org.swathe.report.Reports;

/** Prints the wall time of each stage of one search, and that of merely decompressing the run. */
public final class StageTimes implements Progress {
  private String current = "Starting";
  private long since = System.nanoTime();

  /** The arguments are a library, an mzML run with zlib arrays, and an empty folder. */
  public static void main(String[] args) throws IOException, DataFormatException {
    Path run = Path.of(args[1]);
    Path out = Path.of(args[2]);
    Workers workers = Workers.allCores();
    StageTimes times = new StageTimes();
    SearchInputs inputs = SearchInputs.of(Path.of(args[0]), List.of(run));
    Experiment experiment = Search.run(inputs, SearchSettings.DEFAULTS, out, workers, times);
    times.stage("Writing the tables and the report", 0);
    Reports.write(experiment, out, 0.01, workers);
    times.stage("Merely decompressing the run: one thread, the JDK's base64 and zlib", 0);
    long bytes = decompress(run);
    times.stage("", 0);
    System.out.println("The arrays hold " + bytes / 1_000_000 + " MB.");
  }

  @Override
  public synchronized void stage(String name, long steps) {
    long now = System.nanoTime();
    System.out.printf(Locale.ROOT, "%6.2f s  %s%n", (now - since) / 1e9, current);
    current = name;
    since = now;
  }

  /** Relies on each array lying within one line, as converters write them. */
  private static long decompress(Path mzml) throws IOException, DataFormatException {
    Inflater inflater = new Inflater();
    byte[] buffer = new byte[1 << 20];
    long bytes = 0;
    try (BufferedReader lines = Files.newBufferedReader(mzml, StandardCharsets.ISO_8859_1)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        for (int at = line.indexOf("<binary>"); at >= 0; at = line.indexOf("<binary>", at + 1)) {
          String text = line.substring(at + "<binary>".length(), line.indexOf("</binary>", at));
          inflater.reset();
          inflater.setInput(Base64.getDecoder().decode(text));
          while (!inflater.finished() && !inflater.needsInput()) {
            bytes += inflater.inflate(buffer);
          }
        }
      }
    }
    return bytes;
  }
}
