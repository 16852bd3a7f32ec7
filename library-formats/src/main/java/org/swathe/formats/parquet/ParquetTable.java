package org.swathe.formats.parquet;

import blue.strategic.parquet.ParquetWriter;
import blue.strategic.parquet.ValueWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.swathe.base.io.OutputFile;

/** Writes rows of type {@code R} as a flat Parquet table. Declare the columns, then write. */
public final class ParquetTable<R> {
  private record Column<R>(Type type, Function<R, Object> value) {}

  private final List<Column<R>> columns = new ArrayList<>();

  public ParquetTable<R> text(String name, Function<R, String> value) {
    Type type =
        Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType()).named(name);
    columns.add(new Column<>(type, value::apply));
    return this;
  }

  public ParquetTable<R> integer(String name, ToLongFunction<R> value) {
    columns.add(
        new Column<>(Types.optional(PrimitiveTypeName.INT64).named(name), value::applyAsLong));
    return this;
  }

  /** NaN is written as null. */
  public ParquetTable<R> number(String name, ToDoubleFunction<R> value) {
    columns.add(
        new Column<>(Types.optional(PrimitiveTypeName.DOUBLE).named(name), value::applyAsDouble));
    return this;
  }

  /** Writes the file whole or not at all. */
  public void write(Path file, Iterable<R> rows) {
    MessageType schema = new MessageType("table", columns.stream().map(Column::type).toList());
    OutputFile.path(
        file,
        partial -> {
          try (ParquetWriter<R> writer =
              ParquetWriter.writeFile(schema, partial.toFile(), this::writeRow)) {
            for (R row : rows) {
              writer.write(row);
            }
          }
        });
  }

  private void writeRow(R row, ValueWriter cells) {
    for (Column<R> column : columns) {
      Object value = column.value().apply(row);
      if (!(value instanceof Double number && number.isNaN())) {
        cells.write(column.type().getName(), value);
      }
    }
  }
}
