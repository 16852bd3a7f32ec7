package org.swathe.cli;

import java.util.List;
import org.swathe.decoys.DecoyMethod;
import org.swathe.decoys.DecoySettings;
import org.swathe.decoys.SearchLibrary;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code swathe library decoys}. */
@Command(
    name = "decoys",
    description = "Write a library's targets with fresh decoys.",
    footer = "%nExample:%n  swathe library decoys library.tsv --out with-decoys.pqp",
    sortOptions = false)
final class LibraryDecoysCommand extends Subcommand {
  @Mixin private LibraryFileOptions files = new LibraryFileOptions();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "shuffle (default), reverse, pseudo-reverse, mutate or shuffle-reposition.")
  private DecoyMethod method = DecoyMethod.SHUFFLE;

  @Option(
      names = "--per-target",
      paramLabel = "N",
      description = "Decoys for each target; 0 gives small libraries more (default: 1).")
  private int perTarget = 1;

  @Option(
      names = "--subsample",
      paramLabel = "SHARE",
      description = "The share of peptides that get decoys (default: 1).")
  private double subsample = 1;

  @Option(
      names = "--entrapment",
      paramLabel = "RATIO",
      description = "Entrapment precursors to add for each target (default: 0).")
  private double entrapmentRatio;

  @Option(names = "--decoys-only", description = "Leave the targets out.")
  private boolean decoysOnly;

  @Mixin private SeedOption seed = new SeedOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  public Integer call() {
    DecoySettings settings =
        new DecoySettings(method, perTarget, subsample, seed.seed(), entrapmentRatio);
    AssayLibrary given = files.read(threads.workers());
    if (!given.decoys().isEmpty()) {
      log().println("Replacing " + given.decoys().size() + " decoys.");
    }
    SearchLibrary library =
        SearchLibrary.prepareUnmerged(
            AssayLibrary.of(given.targets()), settings, threads.workers());
    library.notes().forEach(log()::println);
    List<Assay> assays = library.assays();
    files.write(assays.subList(decoysOnly ? library.targetCount() : 0, assays.size()));
    return 0;
  }
}
