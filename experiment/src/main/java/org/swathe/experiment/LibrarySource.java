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
import org.swathe.building.LibraryFree;
import org.swathe.building.PooledMatches.RunMatches;
import org.swathe.experiment.store.Checksum;
import org.swathe.experiment.store.Origin;
import org.swathe.experiment.store.RunIdentity;
import org.swathe.experiment.store.StoredFloor;
import org.swathe.experiment.store.StoredMatches;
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

  private static final String DATABASE_SEARCH = "Database search";

  private final SearchInputs inputs;
  private final Path output;
  private final RunPass runPass;
  private final SearchSettings settings;
  private @Nullable LibraryFree search;

  LibrarySource(SearchInputs inputs, Path output, RunPass runPass) {
    this.inputs = inputs;
    this.output = output;
    this.runPass = runPass;
    settings = runPass.settings();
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
    String searchKey =
        Origin.of(inputs.sequences())
            .withSettings(settings.reading(), SearchSettings.DEFAULTS.reading(), List.of())
            .withSettings(settings.peptides(), SearchSettings.DEFAULTS.peptides(), List.of())
            .with("seed", settings.engine().seed())
            .key();
    Map<String, String> checksums = identify(runs, searchKey);
    Origin origin =
        Origin.parse(searchKey)
            .with("fasta", Origin.parse(searchKey).libraryHash())
            .with("runs", Checksum.ofText(List.copyOf(checksums.values())))
            .with("extended", inputs.library());
    if (Files.exists(builtFile())
        && Origin.same(storedKey.orElse(""), origin.with("library", builtFile()).key())) {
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
    BuiltLibrary built =
        search()
            .library(
                checksums.keySet().stream()
                    .map(run -> new RunMatches(run, matches(run, searchKey).read().orElseThrow()))
                    .toList());
    search = null;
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
  private Map<String, String> identify(List<Path> runs, String key) {
    Map<String, String> checksums = new LinkedHashMap<>();
    for (int i = 0; i < runs.size(); i++) {
      Path run = runs.get(i);
      String name = SpectrumFile.name(run);
      StoredMatches stored = matches(name, key);
      String place = DATABASE_SEARCH + ", run " + (i + 1) + " of " + runs.size() + ": " + name;
      Optional<RunIdentity> known = stored.identity().filter(identity -> identity.matches(run));
      if (known.isPresent()) {
        runPass.progress().note(place + " has a stored result.");
        runPass.progress().passEnds(DATABASE_SEARCH, run);
        checksums.put(name, known.get().checksum());
        continue;
      }
      runPass.progress().note(Stages.announcement(place, stored.whyOutdated()));
      LibraryFree digested = search();
      runPass.progress().passBegins(DATABASE_SEARCH, run);
      try {
        RunIdentity identity = RunIdentity.of(run);
        stored.write(identity, digested.identify(runPass.read(run)));
        checksums.put(name, identity.checksum());
        runPass.progress().passEnds(DATABASE_SEARCH, run);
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
    return isBuilt() ? List.of(DATABASE_SEARCH) : List.of();
  }

  Path file() {
    return isBuilt() ? builtFile() : Objects.requireNonNull(inputs.library());
  }

  /** Names the library, by its content, and every setting that bears on a first pass. */
  String searchKey() {
    return Origin.of(file())
        .with("standards", inputs.standards())
        .with("given decoys", inputs.decoys())
        .withSettings(settings, SearchSettings.DEFAULTS, BESIDE_FIRST_PASS)
        .key();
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

  private boolean isBuilt() {
    return inputs.library() == null || (inputs.fasta() != null && settings.extendLibrary());
  }

  private LibraryFree search() {
    if (search == null) {
      search =
          new LibraryFree(
              inputs.sequences(),
              settings.peptides(),
              settings.engine().seed(),
              runPass.workers(),
              runPass.progress());
    }
    return search;
  }

  private StoredMatches matches(String run, String key) {
    return new StoredMatches(
        output.resolve("store/database-search").resolve(run + ".matches"), key);
  }

  private Path builtFile() {
    return output.resolve("library.tsv");
  }

  private Path floorFile() {
    return output.resolve("store").resolve("library.key");
  }
}
