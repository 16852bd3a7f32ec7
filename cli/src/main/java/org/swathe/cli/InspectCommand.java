package org.swathe.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.LibrarySummary;
import org.swathe.base.io.Decimals;
import org.swathe.chem.Fasta;
import org.swathe.formats.LibraryFiles;
import org.swathe.results.ResultFiles;
import org.swathe.results.ResultSummary;
import org.swathe.spectra.FileSummary;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.ScanDetails.Analyser;
import org.swathe.spectra.SpectrumFormat;
import org.swathe.spectra.acquisition.WindowFile;
import org.swathe.spectra.acquisition.WindowScheme;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code swathe inspect}. */
@Command(
    description = "Print what an input file holds, as JSON.",
    footer = "%nExample:%n  swathe inspect run.mzML")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class InspectCommand extends Subcommand {
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Parameters(
      paramLabel = "FILE",
      description =
          "A run, a library, a FASTA file, a list of windows, or the result of a database search"
              + " (pepXML, mzIdentML, Sage).")
  private Path file;

  @Override
  public Integer call() {
    JsonObject json = new JsonObject();
    json.addProperty("file", file.toString());
    if (SpectrumFormat.recognise(file) != null) {
      describe(FileSummary.of(file, threads.workers()), json);
    } else if (ResultFiles.recognises(file)) {
      describe(ResultFiles.summary(file), json);
    } else if (Fasta.recognises(file)) {
      describeProteins(Fasta.read(file), json);
    } else if (WindowFile.recognises(file)) {
      describeWindows(WindowFile.read(file), json);
    } else {
      describe(LibraryFiles.summary(file), json);
    }
    GsonBuilder style =
        new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping();
    printed().println(style.create().toJson(json));
    return 0;
  }

  private static void describe(FileSummary run, JsonObject json) {
    boolean tracesOnly = run.spectra().count() == 0 && run.chromatograms().count() > 0;
    json.addProperty("kind", tracesOnly ? "chromatograms" : "run");
    json.addProperty("format", run.format().label());
    if (!run.analysers().isEmpty()) {
      json.addProperty("instrument", run.instrument().isEmpty() ? null : run.instrument());
      json.add("analysers", texts(run.analysers().stream().map(Analyser::label).toList()));
    }
    json.addProperty("spectra", run.spectra().count());
    json.addProperty("ms1", run.ms1());
    json.addProperty("ms2", run.ms2());
    json.addProperty("total_peaks", run.spectra().points());
    json.addProperty("summed_intensity", number(run.spectra().intensity()));
    json.addProperty("first_rt_s", number(run.firstSeconds()));
    json.addProperty("last_rt_s", number(run.lastSeconds()));
    json.addProperty("chromatograms", run.chromatograms().count());
    json.addProperty("total_points", run.chromatograms().points());
    json.addProperty("chromatogram_summed_intensity", number(run.chromatograms().intensity()));
    json.addProperty("distinct_isolation_windows", run.distinctWindows());
    json.addProperty("window_scheme", run.scheme().kind().name().toLowerCase(Locale.ROOT));
    JsonArray windows = new JsonArray();
    run.scheme().windows().forEach(use -> windows.add(window(use)));
    json.add("windows", windows);
    if (!run.notes().isEmpty()) {
      json.add("notes", texts(run.notes()));
    }
  }

  private static JsonArray texts(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }

  private static JsonObject edges(IsolationWindow window) {
    JsonObject json = new JsonObject();
    json.addProperty("lower_mz", number(window.lowerMz()));
    json.addProperty("upper_mz", number(window.upperMz()));
    return json;
  }

  private static JsonObject window(WindowScheme.Use use) {
    JsonObject json = edges(use.window());
    if (Double.isFinite(use.window().lowerMobility())) {
      json.addProperty("lower_mobility", number(use.window().lowerMobility()));
      json.addProperty("upper_mobility", number(use.window().upperMobility()));
    }
    if (!Double.isNaN(use.faimsVolts())) {
      json.addProperty("faims_volts", number(use.faimsVolts()));
    }
    json.addProperty("spectra", use.spectra());
    return json;
  }

  private static void describe(LibrarySummary library, JsonObject json) {
    json.addProperty("kind", "library");
    json.addProperty("format", library.format());
    json.addProperty("precursors", library.precursors());
    json.addProperty("decoy_precursors", library.decoyPrecursors());
    json.addProperty("transitions", library.transitions());
    json.addProperty("proteins", library.proteins());
  }

  private static void describe(ResultSummary results, JsonObject json) {
    json.addProperty("kind", "search results");
    json.addProperty("format", results.format());
    json.addProperty("spectrum_queries", results.spectrumQueries());
    json.addProperty("queries_with_hit", results.queriesWithHit());
    json.addProperty("hits", results.hits());
    int sequences = results.distinctTopHitSequences();
    boolean unnamed = sequences == 0 && results.hits() > 0;
    json.addProperty("distinct_top_hit_sequences", unnamed ? null : sequences);
  }

  private static void describeProteins(List<Fasta.Entry> proteins, JsonObject json) {
    json.addProperty("kind", "proteins");
    json.addProperty("format", "FASTA");
    json.addProperty("proteins", proteins.size());
    json.addProperty("residues", proteins.stream().mapToLong(p -> p.sequence().length()).sum());
  }

  private static void describeWindows(List<IsolationWindow> listed, JsonObject json) {
    json.addProperty("kind", "windows");
    json.addProperty("format", "window list");
    json.addProperty("distinct_isolation_windows", listed.stream().distinct().count());
    JsonArray windows = new JsonArray();
    listed.forEach(window -> windows.add(edges(window)));
    json.add("windows", windows);
  }

  /** Ten digits hide the rounding of unit conversions; JSON has no NaN. */
  private static @Nullable BigDecimal number(double value) {
    return Double.isFinite(value) ? new BigDecimal(Decimals.significant(value, 10)) : null;
  }
}
