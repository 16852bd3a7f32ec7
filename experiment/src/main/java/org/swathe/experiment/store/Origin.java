package org.swathe.experiment.store;

import java.lang.reflect.RecordComponent;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swathe.base.io.LegacyEncoding;

/**
 * What a stored file was made from: the scoring revision, the library's hash and the settings by
 * name. As lines of {@code name=value} it is the file's key.
 */
public final class Origin {
  /** Raise this whenever the same inputs and settings come to give other results. */
  public static final int SCORING_REVISION = 2;

  private static final String REVISION = "scoring revision";
  private static final String LIBRARY = "library";

  /** Marks a value that is no different from not having that setting yet. */
  private static final String DEFAULT = " (default)";

  private final Map<String, String> values = new LinkedHashMap<>();

  private Origin() {}

  /** Of today's scoring, with a library or, for a database search, a FASTA file. */
  public static Origin of(Path library) {
    Origin origin = new Origin().atRevision(SCORING_REVISION).with(LIBRARY, library);
    // The same bytes then spell other proteins' names.
    Charset encoding = LegacyEncoding.given();
    return encoding == null ? origin : origin.with("encoding", encoding.name());
  }

  /** The same with several FASTA files. */
  public static Origin of(List<Path> files) {
    Origin origin = of(files.get(0));
    return files.size() == 1 ? origin : origin.with("more FASTA", files.subList(1, files.size()));
  }

  /** A key of format 1 is a bare hash, which is one name without a value. */
  public static Origin parse(String key) {
    Origin origin = new Origin();
    for (String line : key.split("\n", -1)) {
      String[] parts = line.split("=", 2);
      origin.values.put(parts[0], parts.length == 2 ? parts[1] : "");
    }
    return origin;
  }

  /** Whether what is stored under one key serves for the other. */
  public static boolean same(String key, String other) {
    return parse(key).differences(parse(other)).isEmpty();
  }

  public String key() {
    return values.entrySet().stream()
        .map(value -> value.getKey() + "=" + value.getValue())
        .collect(Collectors.joining("\n"));
  }

  public int revision() {
    return Integer.parseInt(values.getOrDefault(REVISION, "1"));
  }

  public String libraryHash() {
    return values.getOrDefault(LIBRARY, "");
  }

  public Origin atRevision(int revision) {
    return with(REVISION, revision);
  }

  /** Adds a value. A file counts by its content, and a record by each of its components. */
  public Origin with(String name, @Nullable Object value) {
    if (value instanceof Record components) {
      for (RecordComponent component : components.getClass().getRecordComponents()) {
        with((name.isEmpty() ? "" : name + ".") + component.getName(), get(component, value));
      }
    } else if (value instanceof List<?> items) {
      with(name, items.size());
      for (int i = 0; i < items.size(); i++) {
        with(name + "." + (i + 1), items.get(i));
      }
    } else if (value instanceof Enum<?> choice) {
      values.put(name, choice.name());
    } else if (value instanceof Path file) {
      values.put(name, Checksum.of(file));
    } else if (value instanceof Number || value instanceof Boolean || value instanceof String) {
      values.put(name, value.toString());
    } else if (value == null) {
      values.put(name, "none");
    } else {
      throw new IllegalArgumentException("The setting " + name + " has no stored form");
    }
    return this;
  }

  /** Adds every setting but those of the components {@code ignored}, so none can be forgotten. */
  public Origin withSettings(Record settings, Record defaults, List<String> ignored) {
    Map<String, String> given = new Origin().with("", settings).values;
    Map<String, String> byDefault = new Origin().with("", defaults).values;
    given.keySet().removeIf(name -> ignored.contains(name.split("\\.", 2)[0]));
    given.forEach(
        (name, value) ->
            values.put(name, value.equals(byDefault.get(name)) ? value + DEFAULT : value));
    return this;
  }

  /** Why a result of this origin does not serve where another is wanted. */
  public String whyNot(Origin wanted) {
    return revision() == wanted.revision()
        ? "its stored result differs in " + String.join(", ", differences(wanted))
        : "its stored result is of scoring revision " + revision() + ", not " + wanted.revision();
  }

  private List<String> differences(Origin other) {
    return Stream.concat(values.keySet().stream(), other.values.keySet().stream())
        .distinct()
        .filter(name -> differ(values.get(name), other.values.get(name)))
        .toList();
  }

  private static boolean differ(@Nullable String one, @Nullable String other) {
    if (one == null || other == null) {
      return !String.valueOf(one == null ? other : one).endsWith(DEFAULT);
    }
    return !one.replace(DEFAULT, "").equals(other.replace(DEFAULT, ""));
  }

  private static @Nullable Object get(RecordComponent component, Object from) {
    try {
      return component.getAccessor().invoke(from);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Settings must be public records", e);
    }
  }
}
