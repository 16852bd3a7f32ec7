package org.swathe.report.html;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Base64;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The parts that the report loads on demand, a script each. They are written to a hidden folder,
 * which is then named after its content. So a page never meets another search's parts, and the
 * earlier report stays whole until the new one is.
 */
final class DataFolder implements Closeable {
  static final String NAME = "report-data";

  /** Records in a part: few files, yet each loads in a few milliseconds. */
  static final int CHUNK = 1024;

  private static final String FORMAT_VERSION = "v2";
  private static final String PARTIAL = ".partial";
  private static final Pattern OURS = Pattern.compile("v\\d+-[0-9a-f]{8}|\\.partial");

  private final Path root;
  private final Path partial;
  private final CRC32C content = new CRC32C();
  private final ByteArrayOutputStream script = new ByteArrayOutputStream();

  /** Packs the record of a number; null if there is none. */
  interface Records {
    byte @Nullable [] pack(int number);
  }

  DataFolder(Path output) throws IOException {
    root = output.resolve(NAME);
    partial = root.resolve(PARTIAL);
    delete(partial);
    Files.createDirectories(partial);
  }

  void write(String part, Object value) throws IOException {
    store(part, Json.delivery(part, value).getBytes(UTF_8));
  }

  /** Writes lists of base64 texts, as parts whose names are numbered from 0 after the prefix. */
  void writeChunks(String prefix, int count, Records records) throws IOException {
    for (int from = 0; from < count; from += CHUNK) {
      String part = prefix + from / CHUNK;
      script.reset();
      script.write(("deliver(\"" + part + "\",[").getBytes(US_ASCII));
      for (int number = from; number < Math.min(count, from + CHUNK); number++) {
        byte[] record = records.pack(number);
        script.write('"');
        if (record != null) {
          script.write(Base64.getEncoder().encode(record));
        }
        script.write('"');
        script.write(',');
      }
      script.write("]);\n".getBytes(US_ASCII));
      store(part, script.toByteArray());
    }
  }

  /** Names the folder, has the page written with its address, and removes the earlier ones. */
  void publish(Consumer<String> writePage) throws IOException {
    String name = FORMAT_VERSION + "-" + HexFormat.of().toHexDigits((int) content.getValue());
    Path folder = root.resolve(name);
    delete(folder);
    Files.move(partial, folder, StandardCopyOption.ATOMIC_MOVE);
    writePage.accept(NAME + "/" + name + "/");
    try (Stream<Path> entries = Files.list(root)) {
      for (Path entry : entries.toList()) {
        if (!entry.equals(folder) && OURS.matcher(entry.getFileName().toString()).matches()) {
          delete(entry);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    delete(partial);
  }

  private void store(String part, byte[] bytes) throws IOException {
    Path file = partial.resolve(part + ".js");
    Path folder = file.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectory(folder);
    }
    content.update(bytes);
    Files.write(file, bytes);
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> tree = Files.walk(folder)) {
        List<Path> innermostFirst = tree.sorted(Comparator.reverseOrder()).toList();
        for (Path path : innermostFirst) {
          Files.delete(path);
        }
      }
    }
  }
}
