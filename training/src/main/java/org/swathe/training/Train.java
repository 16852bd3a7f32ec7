package org.swathe.training;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.io.OutputFile;
import org.swathe.prediction.Model;
import org.swathe.prediction.network.Network;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code training/train}. */
@Command(
    name = "train",
    description = "Train the prediction models from tables of measurements.",
    mixinStandardHelpOptions = true)
public final class Train implements Callable<Integer> {
  @Parameters(paramLabel = "FOLDER", description = "The tables; see docs/prediction.md.")
  private Path folder = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "Where the weights go.")
  private Path out = Path.of("");

  @Option(
      names = "--models",
      split = ",",
      paramLabel = "MODEL",
      description = "Of spectra, times, rough_times, mobility and charge (default: all).")
  private List<Model> models = new ArrayList<>();

  @Option(
      names = "--hold-out",
      split = ",",
      paramLabel = "SOURCE",
      description = "Data sets to validate on and not to learn from.")
  private List<String> heldOut = new ArrayList<>();

  @Option(names = "--epochs", paramLabel = "N", description = "Fewer than usual, for a trial.")
  private @Nullable Integer epochs;

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Train()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() {
    Progress log =
        new Progress() {
          @Override
          public void note(String message) {
            System.out.println(message);
          }
        };
    Training training = new Training(new Tables(folder), Set.copyOf(heldOut), log);
    try {
      for (Model model : models.isEmpty() ? List.of(Model.values()) : models) {
        Recipe recipe = Recipe.of(model);
        Network network =
            training.train(model, epochs == null ? recipe : recipe.withEpochs(epochs));
        OutputFile.bytes(out.resolve(model.fileName()), network::write);
      }
      return 0;
    } catch (BadInputException e) {
      System.err.println("Error: " + e.getMessage());
      return 2;
    }
  }
}
