package org.swathe.spectra;

import java.nio.file.Path;
import java.util.List;

/** A DIA run as windows of scans. Any thread may read it. */
public interface Run extends AutoCloseable {
  Path file();

  /** The file's name without folder or extensions. */
  String name();

  /** The MS1 scans; empty if there are none. A large run loads them on each call. */
  ScanSeries survey();

  /** The isolation windows by rising m/z. They may overlap or leave gaps. */
  List<IsolationWindow> windows();

  /** One window's scans. A large run loads them on each call, so hold few at a time. */
  ScanSeries scans(int window);

  /** What the user should know about how the file was read, as sentences. */
  List<String> notes();

  /** Frees any scratch file. */
  @Override
  default void close() {}
}
