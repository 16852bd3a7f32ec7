package org.swathe.base.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Drops a byte-order mark and turns UTF-16, UTF-32 and a given legacy encoding into UTF-8; other
 * bytes pass unchanged.
 */
final class Utf8Stream extends InputStream {
  private static final int HEAD_BYTES = 4;
  private static final int CHUNK_CHARS = 8192;

  private final PushbackInputStream in;
  private boolean sniffed;
  private @Nullable Reader transcoded;
  private InputStream converted = InputStream.nullInputStream();

  /** The encoding to take if the first text beyond ASCII is not UTF-8; null once that is known. */
  private @Nullable Charset legacy;

  Utf8Stream(InputStream in, @Nullable Charset legacy) {
    this.in = new PushbackInputStream(in, legacy == null ? HEAD_BYTES : CHUNK_CHARS);
    this.legacy = legacy;
  }

  private void sniff() throws IOException {
    byte[] head = in.readNBytes(HEAD_BYTES);
    int mark = 0;
    Charset charset = null;
    if (InputFile.begins(head, 0xEF, 0xBB, 0xBF)) {
      mark = 3;
      legacy = null;
    } else if (InputFile.begins(head, 0xFF, 0xFE, 0, 0)
        || InputFile.begins(head, 0, 0, 0xFE, 0xFF)) {
      charset = Charset.forName("UTF-32");
    } else if (InputFile.begins(head, 0xFF, 0xFE) || InputFile.begins(head, 0xFE, 0xFF)) {
      mark = 2;
      charset = head[0] == (byte) 0xFF ? UTF_16LE : UTF_16BE;
    } else if (head.length == HEAD_BYTES && (head[1] | head[3]) == 0 && head[0] != 0) {
      charset = UTF_16LE;
    } else if (head.length == HEAD_BYTES && (head[0] | head[2]) == 0 && head[1] != 0) {
      charset = UTF_16BE;
    }
    in.unread(head, mark, head.length - mark);
    transcoded = charset == null ? null : new InputStreamReader(in, charset);
    sniffed = true;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!sniffed) {
      sniff();
    }
    if (transcoded == null) {
      return legacy == null ? in.read(into, offset, length) : readAscii(into, offset, length);
    }
    if (converted.available() == 0) {
      char[] chars = new char[CHUNK_CHARS + 1];
      int count = transcoded.read(chars, 0, CHUNK_CHARS);
      if (count < 0) {
        return -1;
      }
      if (Character.isHighSurrogate(chars[count - 1])) {
        count += Math.max(0, transcoded.read(chars, count, 1));
      }
      converted = new ByteArrayInputStream(new String(chars, 0, count).getBytes(UTF_8));
    }
    return converted.read(into, offset, length);
  }

  /** Cells cannot be converted singly: in Asian encodings a letter's second byte may be a bar. */
  private int readAscii(byte[] into, int offset, int length) throws IOException {
    byte[] ahead = in.readNBytes(CHUNK_CHARS);
    int ascii = 0;
    while (ascii < Math.min(ahead.length, length) && ahead[ascii] >= 0) {
      ascii++;
    }
    System.arraycopy(ahead, 0, into, offset, ascii);
    in.unread(ahead, ascii, ahead.length - ascii);
    if (ascii > 0 || ahead.length == 0) {
      return ascii > 0 ? ascii : -1;
    }
    CharBuffer letters = CharBuffer.allocate(CHUNK_CHARS);
    if (UTF_8.newDecoder().decode(ByteBuffer.wrap(ahead), letters, false).isError()) {
      transcoded = new InputStreamReader(in, Objects.requireNonNull(legacy));
    }
    legacy = null;
    return read(into, offset, length);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
