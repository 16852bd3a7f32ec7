package org.swathe.app;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.swathe.base.BadInputException;
import org.swathe.base.io.OutputFile;

/** The folder where the app keeps its list of searches and the form. One app has it at a time. */
final class AppHome implements AutoCloseable {
  private static final int FORMAT = 1;
  private static final Gson GSON = new Gson();

  private final Path folder;
  private final Path searches;
  private final FileChannel lock;

  private record Versioned(int format, JsonElement content) {}

  private AppHome(Path folder, FileChannel lock) throws IOException {
    this.folder = folder;
    this.lock = lock;
    searches = Files.createDirectories(folder.resolve("searches"));
  }

  /** Empty if another app has the folder. */
  static Optional<AppHome> claim(Path folder) throws IOException {
    Files.createDirectories(folder);
    FileChannel lock =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (lock.tryLock() != null) {
        Files.deleteIfExists(addressFile(folder));
        return Optional.of(new AppHome(folder.toAbsolutePath(), lock));
      }
    } catch (OverlappingFileLockException e) {
      // The other app is in this process.
    }
    lock.close();
    return Optional.empty();
  }

  /** That of the app that has the folder. */
  static URI address(Path folder) throws IOException {
    if (!Files.exists(addressFile(folder))) {
      throw new BadInputException(folder, "another app is just starting here", "Try again");
    }
    return URI.create(Files.readString(addressFile(folder)).strip());
  }

  /** The address holds the token, so only its owner may read it. */
  void announce(URI address) {
    OutputFile.path(
        addressFile(folder),
        file -> {
          if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(
                file,
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
          }
          Files.writeString(file, address + "\n");
        });
  }

  Path scratch() {
    return folder.resolve("scratch");
  }

  Form form() {
    return read(folder.resolve("form.json"), Form.class).orElse(Form.EMPTY);
  }

  synchronized void keep(Form form) {
    write(folder.resolve("form.json"), form);
  }

  List<SearchEntry> searches() {
    return ids().stream().flatMap(id -> read(file(id), SearchEntry.class).stream()).toList();
  }

  /** Above those of all files, so that one that cannot be read is not replaced. */
  int nextId() {
    return ids().stream().max(Integer::compare).orElse(0) + 1;
  }

  void keep(SearchEntry entry) {
    write(file(entry.id()), entry);
  }

  void forget(int id) {
    try {
      Files.deleteIfExists(file(id));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      Files.deleteIfExists(addressFile(folder));
    }
  }

  private static Path addressFile(Path folder) {
    return folder.resolve("address");
  }

  private Path file(int id) {
    return searches.resolve(id + ".json");
  }

  private List<Integer> ids() {
    try (Stream<Path> files = Files.list(searches)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches("\\d{1,9}\\.json"))
          .map(name -> Integer.valueOf(name.replace(".json", "")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(Path file, Object content) {
    OutputFile.text(file, out -> GSON.toJson(new Versioned(FORMAT, GSON.toJsonTree(content)), out));
  }

  /** A damaged file, or one of a later version, must not keep the app from starting. */
  private static <T> Optional<T> read(Path file, Class<T> type) {
    try {
      Versioned stored = GSON.fromJson(Files.readString(file), Versioned.class);
      return stored.format() == FORMAT && stored.content() instanceof JsonObject content
          ? Optional.of(GSON.fromJson(content, type))
          : Optional.empty();
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }
}
