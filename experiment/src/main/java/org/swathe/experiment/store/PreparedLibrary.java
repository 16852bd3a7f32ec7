package org.swathe.experiment.store;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.swathe.base.Workers;
import org.swathe.decoys.SearchLibrary;
import org.swathe.traml.Assay;

/**
 * A search's library with its decoys made, so that thousands of jobs need not each parse it and
 * make them again. It is serialised in its stored form, not object by object.
 *
 * @param key that of the first pass's results
 */
public record PreparedLibrary(String key, SearchLibrary searched, List<Assay> standards)
    implements Serializable {

  /** Empty if the file is missing or under another key. One that is newer or damaged is refused. */
  public static Optional<PreparedLibrary> read(Path file, String key) {
    return Decoder.read(file, Kind.LIBRARY, key, in -> decode(key, in));
  }

  public void write(Path file) {
    write(file, Workers.SERIAL);
  }

  public void write(Path file, Workers workers) {
    Encoder.write(file, Kind.LIBRARY, key, out -> encode(workers, out));
  }

  private void encode(Workers workers, Encoder out) throws IOException {
    LibraryCodec.write(searched, workers, out);
    LibraryCodec.write(standards, out);
  }

  private static PreparedLibrary decode(String key, Decoder in) throws IOException {
    return new PreparedLibrary(key, LibraryCodec.library(in), LibraryCodec.assays(in));
  }

  private Object writeReplace() {
    return new InTransit(this);
  }

  /** A record cannot choose its own serial form. */
  private static final class InTransit implements Serializable {
    private static final long serialVersionUID = 2;

    private transient PreparedLibrary library;

    InTransit(PreparedLibrary library) {
      this.library = library;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.defaultWriteObject();
      out.writeUTF(library.key());
      Encoder.write(out, values -> library.encode(Workers.SERIAL, values));
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      String key = in.readUTF();
      library = Decoder.read(in, Kind.LIBRARY, values -> decode(key, values));
    }

    private Object readResolve() {
      return library;
    }
  }
}
