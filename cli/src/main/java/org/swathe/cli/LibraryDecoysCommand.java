package org.swathe.cli;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.swathe.decoys.DecoyMethod;
import org.swathe.decoys.DecoySettings;
import org.swathe.decoys.SearchLibrary;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code swathe library decoys}. */
@Command(
    name = "decoys",
    description = "Write a library's targets with fresh decoys.",
    footer = "%nExample:%n  swathe library decoys library.tsv --out with-decoys.pqp",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class LibraryDecoysCommand implements Callable<Integer> {
  private static final String METHODS =
      "shuffle, reverse, pseudo-reverse, mutate or shuffle-reposition";

  @Spec private CommandSpec spec;
  @Mixin private LibraryFileOptions files = new LibraryFileOptions();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      converter = MethodSpelling.class,
      description = METHODS + " (default: shuffle).")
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
      description = "Known-false targets to add for each real one (default: 0).")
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
      spec.commandLine().getErr().println("Replacing " + given.decoys().size() + " decoys.");
    }
    SearchLibrary library =
        SearchLibrary.prepareUnmerged(
            AssayLibrary.of(given.targets()), settings, threads.workers());
    library.notes().forEach(spec.commandLine().getErr()::println);
    List<Assay> assays = library.assays();
    files.write(assays.subList(decoysOnly ? library.targetCount() : 0, assays.size()));
    return 0;
  }

  /** Reads a method's name with hyphens. */
  static final class MethodSpelling implements ITypeConverter<DecoyMethod> {
    @Override
    public DecoyMethod convert(String text) {
      try {
        return DecoyMethod.valueOf(
            text.toUpperCase(Locale.ROOT).replace("-AND-", "_").replace('-', '_'));
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException("'" + text + "' is no method. Give " + METHODS + ".");
      }
    }
  }
}
