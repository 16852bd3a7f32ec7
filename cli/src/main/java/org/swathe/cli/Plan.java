package org.swathe.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.experiment.Stages;

/** A search's runs and options, left in its output folder for the processes that take its steps. */
public final class Plan {
  private Plan() {}

  /** The steps of the search that is planned in this folder. */
  public static Stages stages(Path folder, Workers workers, Progress progress) {
    return job(folder, workers).stages(progress);
  }

  static SearchJob job(Path folder, Workers workers) {
    // A whole search leaves no plan, but its settings say the same.
    Path plan = Files.exists(file(folder)) ? file(folder) : folder.resolve("settings.json");
    if (!Files.exists(plan)) {
      throw new BadInputException(
          folder, "no search has been prepared here", "Run 'swathe stage prepare' first");
    }
    SearchOptions options = SettingsFile.read(plan).options(List.of());
    return new SearchJob(options, folder, workers, name -> false, Map.of());
  }

  static void write(SearchJob job, List<Path> runs) {
    SettingsFile.write(file(job.folder()), job.options(), runs, Map.of());
  }

  private static Path file(Path folder) {
    return folder.resolve("store").resolve("plan.json");
  }
}
