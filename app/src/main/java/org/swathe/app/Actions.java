package org.swathe.app;

import com.google.gson.Gson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.swathe.app.Guard.Refusal;
import org.swathe.app.SearchEntry.State;
import org.swathe.base.BadInputException;
import org.swathe.experiment.Stages;
import org.swathe.experiment.Version;

/**
 * What the page can ask for. Each action takes JSON and gives JSON, and is reached by POST only.
 */
final class Actions {
  private static final Gson GSON = new Gson();

  private final SearchProgram program;
  private final AppHome home;
  private final SearchQueue queue;
  private final FormCheck formCheck;

  private record Start(
      String version,
      List<SearchProgram.Option> options,
      List<SearchProgram.Preset> presets,
      Form form) {}

  record Place(String path) {
    Place {
      path = path.isBlank() ? System.getProperty("user.home") : path.strip();
    }
  }

  record OptionFile(String option, String path) {
    OptionFile {
      option = option.strip();
      path = path.strip();
    }
  }

  private record Id(int id) {}

  private record Row(int id, long submittedMillis, String folder, int runs, State state) {}

  private record Detail(SearchEntry search, List<String> files) {}

  Actions(SearchProgram program, AppHome home, SearchQueue queue) {
    this.program = program;
    this.home = home;
    this.queue = queue;
    formCheck = new FormCheck(program, home.scratch());
  }

  Optional<Function<String, Object>> find(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "start" ->
              json -> new Start(Version.NUMBER, program.options(), program.presets(), home.form());
          case "list" -> taking(Place.class, place -> Listing.of(TypedPath.of(place.path())));
          case "keep" -> taking(Form.class, this::keep);
          case "check" -> taking(Form.class, this::check);
          case "check-runs" -> taking(Form.class, this::checkRuns);
          case "check-file" -> taking(OptionFile.class, f -> FileCheck.ofOption(f.option, f.path));
          case "submit" -> taking(Form.class, this::submit);
          case "searches" -> json -> queue.newestFirst().stream().map(Actions::row).toList();
          case "search" -> taking(Id.class, id -> detail(queue.get(id.id())));
          case "stop" -> taking(Id.class, id -> detail(queue.stop(id.id())));
          case "resume" -> taking(Id.class, id -> detail(queue.resume(id.id())));
          case "forget" -> taking(Id.class, this::forget);
          case "show-folder" -> taking(Id.class, this::showFolder);
          default -> null;
        });
  }

  Results results(int id) {
    return new Results(queue.get(id).form().folder(), program);
  }

  private static <T> Function<String, Object> taking(Class<T> type, Function<T, Object> action) {
    return json -> action.apply(parse(json, type));
  }

  private static <T> T parse(String json, Class<T> type) {
    try {
      return Optional.ofNullable(GSON.fromJson(json, type)).orElseThrow();
    } catch (RuntimeException e) {
      // Gson wraps what a record's constructor throws for a missing part in a plain exception.
      throw new Refusal(400, "The request is not understood. Reload the page.");
    }
  }

  private Object keep(Form form) {
    home.keep(form);
    return Map.of();
  }

  private FormCheck.Result check(Form form) {
    FormCheck.Result result = formCheck.check(form);
    if (form.has(Form.OUT) && !result.errors().containsKey(Form.OUT) && queue.occupies(form)) {
      result.errors().put(Form.OUT, "Another search is writing to this folder. Choose a new one.");
    }
    return result;
  }

  /** Runs are read with the form's options, such as a list of windows. */
  private List<FileCheck> checkRuns(Form form) {
    Form sound = formCheck.accepted(new Form(List.of(), form.options()), new HashMap<>());
    Stages stages = program.stages(sound.arguments());
    return form.runs().stream().map(run -> FileCheck.ofRun(run.path(), stages)).toList();
  }

  private Detail submit(Form form) {
    FormCheck.Result result = check(form);
    if (!result.isReady()) {
      throw new BadInputException(
          result.errors().values().stream()
              .findFirst()
              .orElse("Choose " + String.join(", ", result.missing()) + "."));
    }
    return detail(queue.add(form, result.command()));
  }

  private Object forget(Id id) {
    queue.forget(id.id());
    return Map.of();
  }

  private Object showFolder(Id id) {
    Path folder = queue.get(id.id()).form().folder();
    if (!Files.isDirectory(folder) || !Desktop.show(folder)) {
      throw new BadInputException(folder, "it cannot be shown", "Open it in your file manager");
    }
    return Map.of();
  }

  private static Row row(SearchEntry entry) {
    Form form = entry.form();
    return new Row(
        entry.id(),
        entry.submittedMillis(),
        form.folder().toString(),
        form.runs().size(),
        entry.state());
  }

  private Detail detail(SearchEntry entry) {
    return new Detail(entry, entry.isActive() ? List.of() : results(entry.id()).names());
  }
}
