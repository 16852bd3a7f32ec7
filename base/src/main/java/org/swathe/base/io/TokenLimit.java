package org.swathe.base.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Bounds what an XML parser can be made to buffer, by counting its input between events. */
final class TokenLimit extends FilterInputStream {
  private int tokenBytes;

  TokenLimit(InputStream in) {
    super(in);
  }

  /** The parser has reported something, and so has let go of what it held. */
  void tokenEnded() {
    tokenBytes = 0;
  }

  boolean tokenTooLong() {
    return tokenBytes > XmlFaults.MAX_TOKEN_BYTES;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    tokenBytes += count;
    if (tokenTooLong()) {
      throw new IOException(XmlFaults.TOO_LONG);
    }
    return count;
  }
}
