package org.swathe.formats.parquet;

import blue.strategic.parquet.Hydrator;
import blue.strategic.parquet.ParquetReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.assembly.PlainFile;
import org.swathe.base.BadInputException;
import org.swathe.base.io.InputFile;
import org.swathe.base.io.Table;
import org.swathe.formats.table.ValueTable;

/** The flat columns of a Parquet file as a table. */
public final class ParquetRows extends ValueTable {
  private final ParquetReader<Boolean, Boolean, Integer> reader;

  private ParquetRows(Path file, Path plain, List<String> header) throws IOException {
    super(file, header);
    Hydrator<Boolean, Boolean, Integer> intoRow =
        new Hydrator<>() {
          @Override
          public Boolean start() {
            return true;
          }

          @Override
          public Boolean add(Boolean row, Integer column, @Nullable Object value) {
            set(column, value);
            return row;
          }

          @Override
          public Boolean finish(Boolean row) {
            return row;
          }
        };
    reader = ParquetReader.spliterator(plain.toFile(), intoRow, path -> columnOf(header, path));
  }

  /** Null leaves out a nested column, which no library needs. */
  private static @Nullable Integer columnOf(List<String> header, String[] path) {
    return path.length == 1 ? header.indexOf(path[0]) : null;
  }

  /** Whether the file begins with Parquet's magic bytes. */
  public static boolean recognises(Path file) {
    return Arrays.equals(InputFile.head(file, 4), new byte[] {'P', 'A', 'R', '1'});
  }

  /** Opens the table for as long as its reader runs. */
  public static <T> T read(Path file, Function<Table, T> reader) {
    List<T> result = new ArrayList<>(1);
    PlainFile.read(
        file,
        plain -> {
          try (Table table = open(file, plain)) {
            result.add(reader.apply(table));
          }
        });
    return result.get(0);
  }

  private static Table open(Path file, Path plain) {
    try {
      List<Type> fields =
          ParquetReader.readMetadata(plain.toFile()).getFileMetaData().getSchema().getFields();
      return new ParquetRows(file, plain, fields.stream().map(Type::getName).toList());
    } catch (IOException | RuntimeException e) {
      throw damaged(file);
    }
  }

  @Override
  protected boolean fetch() {
    try {
      return reader.tryAdvance(row -> {});
    } catch (RuntimeException | LinkageError e) {
      // A codec that only Hadoop has shows as a missing class.
      throw damaged(file());
    }
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw damaged(file());
    }
  }

  private static BadInputException damaged(Path file) {
    return new BadInputException(
        file,
        "this Parquet file is damaged, or compressed with neither Snappy nor zstd",
        "Export the library again");
  }
}
