package org.swathe.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swathe.app.SearchProgram.Kind;
import org.swathe.app.SearchProgram.Option;
import org.swathe.base.BadInputException;

/** Puts a form to the search command, and finds the field that each refusal is about. */
final class FormCheck {
  /** The field of the table of runs, and of what concerns no single field. */
  static final String RUNS = "runs";

  private static final Pattern OPTION_NAME = Pattern.compile("--[a-z0-9-]+");

  private final SearchProgram program;
  private final Path scratch;
  private final Map<String, Option> known;

  /**
   * What stands in the way of a search.
   *
   * @param errors by field: an option's name, or {@link #RUNS}
   * @param missing what has yet to be chosen
   * @param replaces whether the folder holds an earlier search
   */
  record Result(
      Map<String, String> errors, List<String> missing, String command, boolean replaces) {
    boolean isReady() {
      return errors.isEmpty() && missing.isEmpty();
    }
  }

  /** Passing files go to {@code scratch}. */
  FormCheck(SearchProgram program, Path scratch) {
    this.program = program;
    this.scratch = scratch;
    known = program.options().stream().collect(Collectors.toMap(Option::name, option -> option));
  }

  synchronized Result check(Form form) {
    Map<String, String> errors = new LinkedHashMap<>();
    accepted(form, errors);
    boolean hasFolder = form.has(Form.OUT) && !errors.containsKey(Form.OUT);
    Form shown = hasFolder ? form.designedBy(form.designFile()) : form;
    boolean replaces = hasFolder && Files.exists(form.folder().resolve("report.html"));
    return new Result(errors, missing(form), ShellCommand.of(shown, known), replaces);
  }

  /** The form without what is refused, and with stand-ins for what is missing. */
  synchronized Form accepted(Form form, Map<String, String> errors) {
    Form trial = withSoundTable(withSoundPaths(form, errors), errors);
    Path design = scratch.resolve("design.tsv");
    try {
      if (trial.describesRuns()) {
        trial.writeDesign(design);
      }
      return withoutRefused(trial.designedBy(design), design, errors).without(Form.DESIGN);
    } finally {
      delete(design);
    }
  }

  private Form withoutRefused(Form form, Path design, Map<String, String> errors) {
    Form trial = form;
    for (var refusal = refusal(trial); refusal.isPresent(); refusal = refusal(trial)) {
      String message = refusal.get();
      String field = culprit(trial, message);
      boolean ofTable = trial.values(field).equals(List.of(design.toString()));
      errors.putIfAbsent(ofTable ? RUNS : field, message.replace(design.toString(), "The table"));
      if (field.equals(RUNS)) {
        break;
      }
      trial = trial.without(field);
    }
    return completed(trial);
  }

  private static List<String> missing(Form form) {
    List<String> missing = new ArrayList<>();
    if (form.runs().isEmpty()) {
      missing.add("runs");
    }
    if (!form.has(Form.LIBRARY) && !form.has(Form.FASTA)) {
      missing.add("a library or a FASTA file");
    }
    if (!form.has(Form.OUT)) {
      missing.add("a folder for the results");
    }
    return missing;
  }

  private Form withSoundPaths(Form form, Map<String, String> errors) {
    Form sound = form;
    for (String name : form.options().keySet()) {
      try {
        checkPaths(name, form.values(name));
      } catch (BadInputException e) {
        errors.put(name, String.valueOf(e.getMessage()));
        sound = sound.without(name);
      }
    }
    return sound;
  }

  private void checkPaths(String name, List<String> values) {
    Option option = known.get(name);
    if (option == null) {
      throw new BadInputException(name + " is not an option of this version of Swathe.");
    }
    for (String value : values) {
      if (option.kind() == Kind.FILE) {
        TypedPath.existing(value);
      } else if (option.kind() == Kind.FOLDER) {
        TypedPath.of(value);
      }
    }
  }

  private static Form withSoundTable(Form form, Map<String, String> errors) {
    try {
      form.runs().forEach(run -> TypedPath.existing(run.path()));
      if (form.describesRuns()) {
        checkConditions(form);
      }
      return form;
    } catch (BadInputException e) {
      errors.put(RUNS, String.valueOf(e.getMessage()));
      return new Form(List.of(), form.without(Form.DESIGN).options());
    }
  }

  private static void checkConditions(Form form) {
    if (form.has(Form.DESIGN)) {
      throw new BadInputException(
          "A design file is chosen too. Leave it out, or empty the cells of this table.");
    }
    long lacking = form.runs().stream().filter(run -> run.condition().isEmpty()).count();
    if (lacking > 0) {
      throw new BadInputException(
          "Give every run a condition, or leave all the cells empty: "
              + (lacking == 1 ? "1 run has" : lacking + " runs have")
              + " none.");
    }
  }

  /** So that options are checked before the files are chosen. */
  private Form completed(Form form) {
    Form whole = form;
    if (whole.runs().isEmpty()) {
      whole = new Form(List.of(new Form.Run(standIn("run.mzML"), "", "", "")), whole.options());
    }
    if (!whole.has(Form.LIBRARY) && !whole.has(Form.FASTA)) {
      whole = whole.with(Form.FASTA, List.of(standIn("proteins.fasta")));
    }
    return whole.has(Form.OUT) ? whole : whole.with(Form.OUT, List.of(standIn("results")));
  }

  private String standIn(String name) {
    return scratch.resolve(name).toString();
  }

  private Optional<String> refusal(Form form) {
    try {
      program.stages(completed(form).arguments());
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** The first option that the message names, or else the one without which it goes away. */
  private String culprit(Form form, String message) {
    Stream<String> named =
        OPTION_NAME.matcher(message).results().map(MatchResult::group).filter(form::has);
    Stream<String> decisive =
        form.options().keySet().stream()
            .filter(name -> !refusal(form.without(name)).equals(Optional.of(message)));
    return Stream.concat(named, decisive).findFirst().orElse(RUNS);
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
