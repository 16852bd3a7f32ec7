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
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Drops a byte-order mark and turns UTF-16 and UTF-32 into UTF-8; other bytes pass unchanged. */
final class Utf8Stream extends InputStream {
  private static final int HEAD_BYTES = 4;
  private static final int CHUNK_CHARS = 8192;

  private final PushbackInputStream in;
  private boolean sniffed;
  private @Nullable Reader wide;
  private InputStream converted = InputStream.nullInputStream();

  Utf8Stream(InputStream in) {
    this.in = new PushbackInputStream(in, HEAD_BYTES);
  }

  private void sniff() throws IOException {
    byte[] head = in.readNBytes(HEAD_BYTES);
    int mark = 0;
    Charset charset = null;
    if (InputFile.begins(head, 0xEF, 0xBB, 0xBF)) {
      mark = 3;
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
    wide = charset == null ? null : new InputStreamReader(in, charset);
    sniffed = true;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!sniffed) {
      sniff();
    }
    if (wide == null) {
      return in.read(into, offset, length);
    }
    if (converted.available() == 0) {
      char[] chars = new char[CHUNK_CHARS + 1];
      int count = wide.read(chars, 0, CHUNK_CHARS);
      if (count < 0) {
        return -1;
      }
      if (Character.isHighSurrogate(chars[count - 1])) {
        count += Math.max(0, wide.read(chars, count, 1));
      }
      converted = new ByteArrayInputStream(new String(chars, 0, count).getBytes(UTF_8));
    }
    return converted.read(into, offset, length);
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
