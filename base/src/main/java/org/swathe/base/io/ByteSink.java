package org.swathe.base.io;

/** Takes bytes piece by piece. The array is the giver's, and changes after the call. */
public interface ByteSink {
  void accept(byte[] bytes, int offset, int length);
}
