package org.swathe.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.building.BuiltLibrary;
import org.swathe.experiment.store.Checksum;
import org.swathe.experiment.store.Origin;
import org.swathe.experiment.store.StoredFloor;
import org.swathe.formats.LibraryFiles;
import org.swathe.spectra.SpectrumFile;
import org.swathe.umpire.library.ErrorFloor;

/**
 * The library file of a search: the one given, or one built from the runs. A built one is written
 * to the output folder and read back, so that every stage searches with exactly the same.
 */
final class LibrarySource {
  /** The settings that bear only on what comes before the first pass, or after it. */
  private static final List<String> BESIDE_FIRST_PASS =
      List.of("peptides", "extendLibrary", "secondPass", "normalise");

  private final SearchInputs inputs;
  private final Path output;
  private final RunPass runPass;
  private final SearchSettings settings;
  private @Nullable RunIdentification identification;

  LibrarySource(SearchInputs inputs, Path output, RunPass runPass) {
    this.inputs = inputs;
    this.output = output;
    this.runPass = runPass;
    settings = runPass.settings();
  }

  void predict() {
    if (isBuilt()) {
      identification().predict();
    }
  }

  void identify(Path run, List<Path> among) {
    if (isBuilt()) {
      identification().identify(run, among);
    }
  }

  /** Builds the library if there is one to build and it has not been built from these inputs. */
  void build(List<Path> runs) {
    if (!isBuilt()) {
      return;
    }
    Optional<String> storedKey = StoredFloor.read(floorFile()).map(StoredFloor::key);
    if (Files.exists(builtFile()) && storedKey.isEmpty()) {
      throw new BadInputException(
          builtFile(), "the library from the runs would replace this file", "Give another --out");
    }
    String searchKey = identification().key();
    Map<String, String> checksums = identifyAll(runs);
    Origin origin =
        Origin.parse(searchKey)
            .with("fasta", Origin.parse(searchKey).libraryHash())
            .with("runs", Checksum.ofText(List.copyOf(checksums.values())))
            .with("extended", inputs.library());
    if (Files.exists(builtFile())
        && Origin.same(storedKey.orElse(""), origin.with("library", builtFile()).key())) {
      runPass.progress().note("The library from the runs is stored.");
      identification = null;
      return;
    }
    if (inputs.library() != null && settings.decoys().entrapmentRatio() > 0) {
      runPass
          .progress()
          .note(
              "Entrapment tests the targeted search only. To test the database search too, search"
                  + " without --library.");
    }
    BuiltLibrary built = identification().library(List.copyOf(checksums.keySet()));
    // The database is the largest thing that a search holds.
    identification = null;
    if (inputs.library() != null) {
      built = built.unionWith(LibraryFiles.read(inputs.library(), runPass.workers()));
    }
    // Claims the library's file, should this process die before it has written the floor.
    new StoredFloor(searchKey, ErrorFloor.NONE).write(floorFile());
    LibraryFiles.write(builtFile(), built.library());
    new StoredFloor(origin.with("library", builtFile()).key(), built.floor()).write(floorFile());
  }

  /**
   * Stores the matches that are missing, and gives the checksums of the runs that have any, by
   * name. A damaged run is passed over here; its first pass will find the fault again and report
   * it.
   */
  private Map<String, String> identifyAll(List<Path> runs) {
    Map<String, String> checksums = new LinkedHashMap<>();
    for (int i = 0; i < runs.size(); i++) {
      Path run = runs.get(i);
      String name = SpectrumFile.name(run);
      if (identification().stored(run).isEmpty()) {
        // A fault of the FASTA file must not pass for the run's.
        identification().predict();
      }
      try {
        checksums.put(name, identification().identify(run, runs).checksum());
      } catch (BadInputException e) {
        if (checksums.isEmpty() && i == runs.size() - 1) {
          throw e;
        }
        runPass.progress().note("Run " + name + " adds nothing to the library. " + e.getMessage());
      }
    }
    return checksums;
  }

  /** What each run goes through for the library's sake. */
  List<String> passes() {
    return isBuilt() ? List.of(RunStep.IDENTIFY.toString()) : List.of();
  }

  Path file() {
    return isBuilt() ? builtFile() : Objects.requireNonNull(inputs.library());
  }

  /** Names the library, by its content, and every setting that bears on a first pass. */
  String searchKey() {
    Origin origin =
        Origin.of(file())
            .with("standards", inputs.standards())
            .with("given decoys", inputs.decoys())
            .withSettings(settings, SearchSettings.DEFAULTS, BESIDE_FIRST_PASS);
    return (inputs.labels().isEmpty() ? origin : origin.with("labels", inputs.labels())).key();
  }

  /** The errors that the library brings with it. */
  ErrorFloor floor() {
    if (!isBuilt()) {
      return ErrorFloor.NONE;
    }
    return StoredFloor.read(floorFile())
        .filter(stored -> stored.isOf(builtFile()))
        .map(StoredFloor::floor)
        .orElseThrow(
            () ->
                new BadInputException(
                    floorFile(), "it is missing, or is not that of library.tsv", "Search again"));
  }

  boolean isBuilt() {
    return isBuilt(inputs, settings);
  }

  static boolean isBuilt(SearchInputs inputs, SearchSettings settings) {
    return inputs.library() == null || (inputs.fasta() != null && settings.extendLibrary());
  }

  private RunIdentification identification() {
    if (identification == null) {
      identification = new RunIdentification(inputs, output.resolve("store"), runPass);
    }
    return identification;
  }

  private Path builtFile() {
    return output.resolve("library.tsv");
  }

  private Path floorFile() {
    return output.resolve("store").resolve("library.key");
  }
}
