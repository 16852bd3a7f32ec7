package org.swathe.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Locale;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Prints how long one thread takes merely to unpack a run, with the JDK's base64 and zlib. */
public final class Decompression {
  private Decompression() {}

  /** The argument is an mzML run with zlib arrays. */
  public static void main(String[] args) throws IOException, DataFormatException {
    long start = System.nanoTime();
    long bytes = decompress(Path.of(args[0]));
    System.out.printf(
        Locale.ROOT,
        "%6.2f s  Merely decompressing the run, to %d MB%n",
        (System.nanoTime() - start) / 1e9,
        bytes / 1_000_000);
  }

  /** Relies on each array lying within one line, as converters write them. */
  private static long decompress(Path mzml) throws IOException, DataFormatException {
    Inflater inflater = new Inflater();
    byte[] buffer = new byte[1 << 20];
    long bytes = 0;
    try (BufferedReader lines = Files.newBufferedReader(mzml, StandardCharsets.ISO_8859_1)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        for (int at = line.indexOf("<binary>"); at >= 0; at = line.indexOf("<binary>", at + 1)) {
          String text = line.substring(at + "<binary>".length(), line.indexOf("</binary>", at));
          inflater.reset();
          inflater.setInput(Base64.getDecoder().decode(text));
          while (!inflater.finished() && !inflater.needsInput()) {
            bytes += inflater.inflate(buffer);
          }
        }
      }
    }
    return bytes;
  }
}
