package org.swathe.base.io;

/**
 * Where the name and attributes of a start or end tag lie in a buffer. Names are known by their
 * {@link String#hashCode}; each is compared with the few that its place in a format allows.
 */
final class XmlTag {
  /** What {@link #scan} returns if the tag goes on beyond the buffer. */
  static final int INCOMPLETE = -1;

  static final int MALFORMED = -2;

  /** An mzXML scan has about twenty. */
  private static final int MAX_ATTRIBUTES = 256;

  /** The hash of the name without its prefix. */
  int name;

  boolean empty;
  final int[] valueFrom = new int[MAX_ATTRIBUTES];
  final int[] valueTo = new int[MAX_ATTRIBUTES];

  private final int[] attributeNames = new int[MAX_ATTRIBUTES];
  private int attributes;

  /** Reads the tag whose name begins at {@code from}, and returns the position after it. */
  int scan(byte[] bytes, int from, int end) {
    int i = from;
    int hash = 0;
    for (; i < end && isNameByte(bytes[i]); i++) {
      hash = bytes[i] == ':' ? 0 : 31 * hash + bytes[i];
    }
    name = hash;
    attributes = 0;
    hash = 0;
    for (; i < end; i++) {
      byte next = bytes[i];
      if (next == '"' || next == '\'') {
        if (hash == 0 || attributes == MAX_ATTRIBUTES) {
          return MALFORMED;
        }
        attributeNames[attributes] = hash;
        valueFrom[attributes] = ++i;
        while (i < end && bytes[i] != next) {
          i++;
        }
        valueTo[attributes++] = i;
        hash = 0;
      } else if (next == '>' || next == '<') {
        empty = bytes[i - 1] == '/';
        return next == '>' && hash == 0 && name != 0 ? i + 1 : MALFORMED;
      } else if (isNameByte(next)) {
        hash = 31 * hash + next;
      }
    }
    return INCOMPLETE;
  }

  /** The number of the attribute with that name, or -1. */
  int find(String attribute) {
    int hash = attribute.hashCode();
    int found = attributes - 1;
    while (found >= 0 && attributeNames[found] != hash) {
      found--;
    }
    return found;
  }

  private static boolean isNameByte(byte b) {
    return (b & 0xff) > '>' || (b >= '-' && b <= ':' && b != '/');
  }
}
