package org.swathe.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.swathe.base.BadInputException;
import org.swathe.base.io.InputFile;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.Peptide;

/** A folder of measurements, in tables that are named {@code KIND-SOURCE.tsv}, packed or not. */
record Tables(Path folder) {
  private static final int MIN_LENGTH = 5;
  private static final int MAX_LENGTH = 50;

  /** The row that a table stands at. */
  record Row(Table table, Peptide peptide, Origin origin) {
    String text(String column) {
      return table.text(table.require(column));
    }

    double number(String column) {
      return table.number(table.require(column));
    }

    boolean has(String column) {
      return table.find(column) != Table.ABSENT;
    }
  }

  /** Makes an example of a row. */
  interface Reader<E> {
    E read(Row row);
  }

  /** All examples of a kind, but for the reserved peptides. */
  <E> List<E> read(String kind, Reader<E> reader) {
    List<E> examples = new ArrayList<>();
    for (Path file : files(kind)) {
      try (Table table = TableReader.open(file, "peptide")) {
        int set = table.find("set");
        int sequence = table.require("peptide");
        String name = sourceOf(file);
        while (table.next()) {
          Peptide peptide = ModifiedSequence.parse(table.text(sequence));
          if (!Origin.isReserved(peptide) && isUsable(peptide)) {
            Origin origin = Origin.of(peptide, set < 0 ? name : table.text(set).intern());
            examples.add(reader.read(new Row(table, peptide, origin)));
          }
        }
      }
    }
    if (examples.isEmpty()) {
      throw new BadInputException(
          folder, "it has no " + kind + " to learn from", "Add a table " + kind + "-NAME.tsv");
    }
    return examples;
  }

  static String sourceOf(Path file) {
    return file.getFileName().toString().replaceAll("^[a-z]+-|\\.tsv.*$", "");
  }

  private static boolean isUsable(Peptide peptide) {
    return peptide.length() >= MIN_LENGTH
        && peptide.length() <= MAX_LENGTH
        && !Double.isNaN(peptide.mass());
  }

  private List<Path> files(String kind) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().matches(kind + "-.+\\.tsv(\\.\\w+)?"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw InputFile.unreadable(folder, e);
    }
  }
}
