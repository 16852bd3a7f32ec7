package org.swathe.cli;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** Everything on the command line of a search, as a picocli mixin. */
@SuppressWarnings("NullAway.Init") // picocli sets what is required.
final class SearchArguments {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results. A search goes on from what it finds there.")
  private Path folder;

  @Mixin private final SearchOptions options = new SearchOptions();

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description =
          "Options as JSON, such as an earlier settings.json. The command line overrides them.")
  private @Nullable Path settings;

  @Mixin private final ThreadsOption threads = new ThreadsOption();

  SearchJob job(ParseResult given) {
    if (settings == null) {
      return new SearchJob(options, folder, threads.workers(), given::hasMatchedOption, Map.of());
    }
    SettingsFile file = SettingsFile.read(settings);
    return new SearchJob(
        file.options(given.matchedArgs()),
        folder,
        threads.workers(),
        given::hasMatchedOption,
        file.checksums());
  }
}
