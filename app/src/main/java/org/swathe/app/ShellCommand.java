package org.swathe.app;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.swathe.app.SearchProgram.Kind;
import org.swathe.app.SearchProgram.Option;
import org.swathe.base.BadInputException;
import org.swathe.experiment.RunFiles;

/** The command that does what a form says, to be pasted into this system's shell. */
final class ShellCommand {
  private static final Pattern PLAIN_POSIX = Pattern.compile("[\\w@%+=:,./-]+");
  private static final Pattern PLAIN_WINDOWS = Pattern.compile("[\\w+:./\\\\-]+");

  private ShellCommand() {}

  static String of(Form form, Map<String, Option> known) {
    List<String> words = new ArrayList<>(List.of("swathe", "search"));
    form.options()
        .forEach(
            (name, values) -> {
              Option option = known.get(name);
              if (option != null && option.kind() == Kind.FLAG) {
                words.add(name);
              } else {
                values.forEach(value -> words.addAll(List.of(name, value)));
              }
            });
    words.addAll(runsOrTheirFolder(form.runs().stream().map(Form.Run::path).toList()));
    boolean windows = File.separatorChar == '\\';
    return words.stream().map(word -> quoted(word, windows)).collect(Collectors.joining(" "));
  }

  static String quoted(String word, boolean windows) {
    if ((windows ? PLAIN_WINDOWS : PLAIN_POSIX).matcher(word).matches()) {
      return word;
    }
    // On Windows, backslashes before the closing quote would escape it.
    return windows
        ? '"' + word.replace("\"", "\"\"").replaceFirst("\\\\+$", "$0$0") + '"'
        : "'" + word.replace("'", "'\\''") + "'";
  }

  private static List<String> runsOrTheirFolder(List<String> runs) {
    if (runs.size() < 2) {
      return runs;
    }
    try {
      Path folder = TypedPath.of(runs.get(0)).getParent();
      return folder != null
              && RunFiles.expand(List.of(folder)).stream().map(Path::toString).toList().equals(runs)
          ? List.of(folder.toString())
          : runs;
    } catch (BadInputException e) {
      return runs;
    }
  }
}
