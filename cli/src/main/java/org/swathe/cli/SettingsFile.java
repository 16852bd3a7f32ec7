package org.swathe.cli;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.io.InputFile;
import org.swathe.base.io.OutputFile;
import org.swathe.base.io.Table;
import org.swathe.base.io.TextFile;
import org.swathe.experiment.Version;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * A search's options as one JSON object, under their command-line names. A null is an option that
 * was not given. Paths are relative to the file's folder.
 *
 * @param values each option's values as the command line would spell them
 * @param checksums the inputs' checksums when the file was written
 */
record SettingsFile(Path file, Map<String, List<String>> values, Map<Path, String> checksums) {
  private static final int FORMAT = 1;
  private static final String RUNS = "runs";

  /** Room for a hundred thousand runs. */
  private static final int MAX_CHARS = 64 << 20;

  /** Writes every option, and {@code runs} in place of the files and folders given. */
  static void write(
      Path file, SearchOptions options, List<Path> runs, Map<Path, String> checksums) {
    OutputFile.text(
        file,
        text -> {
          JsonWriter json = new JsonWriter(text);
          json.setIndent("  ");
          json.beginObject().name("format").value(FORMAT).name("version").value(Version.NUMBER);
          write(runs, json.name(RUNS));
          for (OptionSpec option : options.spec().options()) {
            write(option.getValue(), json.name(keyOf(option)));
          }
          json.name("checksums").beginObject();
          for (Map.Entry<Path, String> input : checksums.entrySet()) {
            json.name(input.getKey().toAbsolutePath().toString()).value(input.getValue());
          }
          json.endObject().endObject().flush();
          text.write('\n');
        });
  }

  private static void write(@Nullable Object value, JsonWriter json) throws IOException {
    if (value instanceof Collection<?> several) {
      json.beginArray();
      for (Object one : several) {
        write(one, json);
      }
      json.endArray();
    } else if (value instanceof Boolean flag) {
      json.value(flag);
    } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      json.value(number);
    } else if (value instanceof Enum<?> choice) {
      json.value(Spellings.of(choice));
    } else if (value instanceof Path path) {
      json.value(path.toAbsolutePath().toString());
    } else {
      json.value(value == null ? null : value.toString());
    }
  }

  static SettingsFile read(Path file) {
    SettingsFile settings = new SettingsFile(file, new LinkedHashMap<>(), new LinkedHashMap<>());
    String text = textOf(file);
    try (JsonReader json = new JsonReader(new StringReader(text))) {
      json.beginObject();
      while (json.hasNext()) {
        settings.readEntry(plain(json.nextName()), json);
      }
      json.endObject();
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw new MalformedJsonException(json.toString());
      }
    } catch (MalformedJsonException | EOFException | IllegalStateException e) {
      throw JsonFaults.of(file, text, e);
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
    return settings;
  }

  private static String textOf(Path file) {
    StringBuilder whole = new StringBuilder();
    try (TextFile text = TextFile.open(file)) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        if (whole.append(line).append('\n').length() > MAX_CHARS) {
          throw text.error("the file is too long for settings", "Check that it is the right one");
        }
      }
    }
    // A file that is cut short is then faulted at its last line, and not at one that it lacks.
    return whole.toString().stripTrailing();
  }

  /** {@code report-q} for {@code --report-q} and {@code Report_Q}. */
  private static String plain(String key) {
    return key.strip().toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-").replaceFirst("^--", "");
  }

  private void readEntry(String key, JsonReader json) throws IOException {
    switch (key) {
      case "version" -> json.skipValue();
      case "format" -> {
        if (!json.nextString().equals(String.valueOf(FORMAT))) {
          throw new BadInputException(
              file, "another version of Swathe wrote it", "Use that version");
        }
      }
      case "checksums" -> {
        json.beginObject();
        while (json.hasNext()) {
          checksums.put(resolve(json.nextName()), json.nextString());
        }
        json.endObject();
      }
      default -> readValues(json, values.computeIfAbsent(key, k -> new ArrayList<>()));
    }
  }

  private static void readValues(JsonReader json, List<String> into) throws IOException {
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      json.beginArray();
      while (json.hasNext()) {
        into.add(json.nextString());
      }
      json.endArray();
    } else if (json.peek() == JsonToken.NULL) {
      json.nextNull();
    } else if (json.peek() == JsonToken.NUMBER) {
      // Many programs write a whole number as 2.0.
      into.add(json.nextString().replaceFirst("\\.0+$", ""));
    } else {
      into.add(
          json.peek() == JsonToken.BOOLEAN
              ? String.valueOf(json.nextBoolean())
              : json.nextString());
    }
  }

  /** The file's options, except those that are among {@code overrides}. */
  SearchOptions options(Collection<ArgSpec> overrides) {
    SearchOptions options = new SearchOptions();
    CommandLine parser = Spellings.teach(new CommandLine(options));
    Map<String, List<String>> merged = new LinkedHashMap<>();
    values.forEach(
        (key, given) -> merged.put(key, located(argument(parser.getCommandSpec(), key), given)));
    for (ArgSpec override : overrides) {
      String key = override instanceof OptionSpec option ? keyOf(option) : RUNS;
      if (key.equals(RUNS) || parser.getCommandSpec().findOption("--" + key) != null) {
        merged.put(key, override.originalStringValues());
      }
    }
    List<String> runs = merged.getOrDefault(RUNS, List.of());
    merged.remove(RUNS);
    List<String> arguments = new ArrayList<>();
    merged.forEach((key, given) -> given.forEach(value -> arguments.add("--" + key + "=" + value)));
    arguments.add("--");
    arguments.addAll(runs);
    try {
      parser.parseArgs(arguments.toArray(String[]::new));
    } catch (ParameterException e) {
      throw new BadInputException(file + ": " + e.getMessage());
    }
    return options;
  }

  private ArgSpec argument(CommandSpec spec, String key) {
    ArgSpec argument =
        key.equals(RUNS) ? spec.positionalParameters().get(0) : spec.findOption("--" + key);
    if (argument == null) {
      throw new BadInputException(
          file,
          "'" + key + "' is not a setting",
          "Use the names in 'swathe search --help', without the dashes; --out and --threads go on the command line");
    }
    return argument;
  }

  private List<String> located(ArgSpec argument, List<String> given) {
    boolean paths = argument.auxiliaryTypes()[0] == Path.class;
    return paths ? given.stream().map(path -> resolve(path).toString()).toList() : given;
  }

  private Path resolve(String path) {
    // "C:\new\table.tsv" is valid JSON, but holds a line end and a tab.
    if (path.chars().anyMatch(c -> c < ' ') && !path.contains("/")) {
      throw new BadInputException(
          file, Table.quote(path), JsonFaults.BACKSLASH, JsonFaults.BACKSLASH_REMEDY);
    }
    try {
      return file.resolveSibling(path);
    } catch (InvalidPathException e) {
      throw new BadInputException(file, "'" + path + "' is not a path", "Correct it");
    }
  }

  private static String keyOf(OptionSpec option) {
    return option.longestName().substring("--".length());
  }
}
