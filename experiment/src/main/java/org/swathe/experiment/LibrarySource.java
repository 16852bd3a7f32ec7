package org.swathe.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.swathe.base.BadInputException;
import org.swathe.building.BuiltLibrary;
import org.swathe.building.LibraryFree;
import org.swathe.building.PooledMatches.RunMatches;
import org.swathe.dbsearch.search.PrecursorMatch;
import org.swathe.experiment.store.Checksum;
import org.swathe.experiment.store.KeyFile;
import org.swathe.experiment.store.StoredMatches;
import org.swathe.formats.LibraryFiles;
import org.swathe.spectra.SpectrumFile;
import org.swathe.umpire.library.ErrorFloor;

/**
 * The library file of a search: the one given, or one built from the runs. A built one is written
 * to the output folder and read back, so that every stage searches with exactly the same.
 */
record LibrarySource(SearchInputs inputs, Path output, RunPass runPass) {
  /** Builds the library if there is one to build and it has not been built from these inputs. */
  void build(List<Path> runs) {
    if (!isBuilt()) {
      return;
    }
    SearchSettings settings = runPass.settings();
    Path fasta = Objects.requireNonNull(inputs.fasta());
    String searchKey =
        Checksum.ofText(
            List.of(
                Checksum.of(fasta),
                Checksum.ofOptional(settings.reading().windows()),
                settings.reading().withWindows(null),
                settings.peptides(),
                settings.engine().seed()));
    List<String> runKeys = runs.stream().map(run -> searchKey + Checksum.of(run)).toList();
    List<Object> parts = List.of(runKeys, Checksum.ofOptional(inputs.library()));
    if (Files.exists(builtFile()) && !Files.exists(keyFile())) {
      throw new BadInputException(
          builtFile(), "the library from the runs would replace this file", "Give another --out");
    }
    if (Files.exists(builtFile())
        && Files.exists(floorFile())
        && KeyFile.holds(keyFile(), key(parts))) {
      runPass.progress().note("The library from the runs is stored.");
      return;
    }
    if (settings.decoys().entrapmentRatio() > 0) {
      runPass
          .progress()
          .note(
              "Entrapment tests the targeted search only. To test the database search, add proteins"
                  + " that cannot be in the sample to the FASTA file.");
    }
    LibraryFree search =
        new LibraryFree(
            fasta,
            settings.peptides(),
            settings.engine().seed(),
            runPass.workers(),
            runPass.progress());
    BuiltLibrary built = search.library(identify(search, runs, runKeys));
    if (inputs.library() != null) {
      built = built.unionWith(LibraryFiles.read(inputs.library(), runPass.workers()));
    }
    KeyFile.write(keyFile(), "");
    LibraryFiles.write(builtFile(), built.library());
    built.floor().write(floorFile());
    KeyFile.write(keyFile(), key(parts));
  }

  /** A damaged run is passed over here; its first pass will find the fault again and report it. */
  private List<RunMatches> identify(LibraryFree search, List<Path> runs, List<String> keys) {
    List<RunMatches> identified = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      String name = SpectrumFile.name(runs.get(i));
      StoredMatches stored =
          new StoredMatches(
              output.resolve("store").resolve("database-search").resolve(name + ".matches"),
              keys.get(i));
      List<PrecursorMatch> matches = stored.read().orElse(null);
      String place = "Database search, run " + (i + 1) + " of " + runs.size() + ": " + name;
      runPass.progress().note(matches == null ? place : place + " has a stored result.");
      try {
        if (matches == null) {
          matches = search.identify(runPass.read(runs.get(i)));
          stored.write(matches);
        }
        identified.add(new RunMatches(name, matches));
      } catch (BadInputException e) {
        if (identified.isEmpty() && i == runs.size() - 1) {
          throw e;
        }
        runPass.progress().note("Run " + name + " adds nothing to the library. " + e.getMessage());
      }
    }
    return identified;
  }

  Path file() {
    return isBuilt() ? builtFile() : Objects.requireNonNull(inputs.library());
  }

  /** Names the library, by its content, and every setting that bears on a first pass. */
  String searchKey() {
    SearchSettings settings = runPass.settings();
    return Checksum.ofText(
        Arrays.asList(
            Checksum.of(file()),
            Checksum.ofOptional(inputs.standards()),
            Checksum.ofOptional(inputs.decoys()),
            Checksum.ofOptional(settings.reading().windows()),
            settings.reading().withWindows(null),
            settings.decoys(),
            settings.engine(),
            settings.classifier(),
            settings.chromatograms()));
  }

  /** The errors that the library brings with it. */
  ErrorFloor floor() {
    return isBuilt() ? ErrorFloor.read(floorFile()) : ErrorFloor.NONE;
  }

  private boolean isBuilt() {
    return inputs.library() == null
        || (inputs.fasta() != null && runPass.settings().extendLibrary());
  }

  private String key(List<Object> inputParts) {
    return Checksum.ofText(inputParts) + Checksum.of(builtFile());
  }

  private Path builtFile() {
    return output.resolve("library.tsv");
  }

  private Path floorFile() {
    return output.resolve("store").resolve("library-errors.tsv");
  }

  private Path keyFile() {
    return output.resolve("store").resolve("library.key");
  }
}
