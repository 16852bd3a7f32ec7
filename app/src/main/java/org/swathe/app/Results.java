package org.swathe.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that a search has written. Whatever else is in its folder is not the app's to show. */
record Results(Path folder, SearchProgram program) {
  private static final Pattern PLAIN_NAME = Pattern.compile("\\w[\\w.-]*");
  private static final Pattern REPORT_DATA = Pattern.compile("report-data(/[\\w-]+){2,3}\\.js");

  List<String> names() {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> find(name).isPresent())
          .sorted()
          .toList();
    } catch (IOException e) {
      // The folder has been moved, or its drive is away.
      return List.of();
    }
  }

  Optional<Path> find(String name) {
    boolean ours =
        REPORT_DATA.matcher(name).matches()
            || (PLAIN_NAME.matcher(name).matches() && program.writes(folder.resolve(name)));
    return ours ? Optional.of(folder.resolve(name)).filter(this::isInside) : Optional.empty();
  }

  private boolean isInside(Path file) {
    try {
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && file.toRealPath().startsWith(folder.toRealPath());
    } catch (IOException e) {
      return false;
    }
  }
}
