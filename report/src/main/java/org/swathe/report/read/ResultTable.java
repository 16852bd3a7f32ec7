package org.swathe.report.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.swathe.base.BadInputException;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.chem.Peptide;
import org.swathe.report.read.ResultRow.Proteins;

/**
 * Reads a table of precursors by run: our report, DIA-NN's, or a PyProphet export. Decoys and peak
 * groups below the first rank are left out.
 */
public final class ResultTable {
  private static final float[] NO_FRAGMENTS = {};

  private record PrecursorName(String id, String strippedSequence, int charge) {}

  private final Table table;
  private final int run;
  private final int precursorId;
  private final int sequence;
  private final int charge;
  private final int[] proteins;
  private final int[] times;
  private final int[] qValues;
  private final int[] quantities;
  private final int fragments;
  private final int correlations;
  private final int decoy;
  private final int rank;
  private final int channel;
  private final double secondsPerUnit;

  // Rows of different runs share these values, which keeps a large table small.
  private final Set<String> channels = new TreeSet<>();
  private final Map<String, String> runs = new HashMap<>();
  private final Map<String, PrecursorName> precursors = new HashMap<>();
  private final Map<Proteins, Proteins> proteinSets = new HashMap<>();

  private ResultTable(Table table) {
    this.table = table;
    boolean pyProphet = table.find("m_score", "transition_group_id", "peak_group_rank") >= 0;
    secondsPerUnit = pyProphet ? 1 : 60;
    run = table.require("Run", "File.Name", "run_id");
    sequence = table.find("Modified.Sequence", "FullPeptideName", "FullUniModPeptideName");
    charge = table.find("Precursor.Charge", "Charge");
    precursorId = sequence < 0 || charge < 0 ? table.require("Precursor.Id") : Table.ABSENT;
    proteins =
        new int[] {
          table.find("Protein.Ids", "ProteinName", "Protein.Group"),
          table.find("Protein.Group", "ProteinName", "Protein.Ids"),
          table.find("Protein.Names"),
          table.find("Genes", "GeneName"),
          table.find("Proteotypic")
        };
    times =
        new int[] {
          table.find("RT"), table.find("RT.Start", "leftWidth"), table.find("RT.Stop", "rightWidth")
        };
    qValues =
        new int[] {
          table.find("m_score", "Q.Value"),
          table.find("Global.Q.Value", "m_score_peptide_global"),
          table.find("PG.Q.Value", "m_score_protein_run_specific"),
          table.find("Global.PG.Q.Value", "m_score_protein_global")
        };
    quantities =
        new int[] {
          table.find("Precursor.Quantity", "Intensity"),
          table.find("Precursor.Normalised"),
          table.find("Ms1.Area", "aggr_prec_Peak_Area")
        };
    fragments = table.find("Fragment.Quant.Corrected", "Fragment.Quant.Raw", "aggr_Peak_Area");
    correlations = table.find("Fragment.Correlations");
    decoy = table.find("decoy");
    rank = table.find("peak_group_rank");
    channel = table.find("Channel");
  }

  /** The rows in the file's order. Only the run and the precursor must be there. */
  public static List<ResultRow> read(Path file) {
    try (Table table = open(file)) {
      return new ResultTable(table).rows();
    }
  }

  /** The same for summing into proteins, which would mix label channels. */
  public static List<ResultRow> readOneChannel(Path file) {
    try (Table table = open(file)) {
      ResultTable reader = new ResultTable(table);
      List<ResultRow> rows = reader.rows();
      reader.channels.remove("");
      if (reader.channels.size() > 1) {
        throw new BadInputException(
            file,
            "it has the label channels " + String.join(", ", reader.channels),
            "Keep the rows of one Channel, or take the search's own protein tables");
      }
      return rows;
    }
  }

  /** The best row of each precursor in each run, of those with a time and a q-value. */
  public static List<ResultRow> readPeaks(Path file) {
    try (Table table = open(file)) {
      ResultTable reader = new ResultTable(table);
      table.require("RT");
      table.require("Q.Value", "m_score");
      return bestOf(reader.rows());
    }
  }

  private static List<ResultRow> bestOf(List<ResultRow> rows) {
    Map<Observation, ResultRow> best = new LinkedHashMap<>();
    for (ResultRow row : rows) {
      if (!Double.isNaN(row.qValue()) && !Double.isNaN(row.apexSeconds())) {
        best.merge(row.observation(), row, (a, b) -> b.qValue() < a.qValue() ? b : a);
      }
    }
    return List.copyOf(best.values());
  }

  private static Table open(Path file) {
    return TableReader.open(
        file, "Run", "File.Name", "Precursor.Id", "Modified.Sequence", "RT", "Q.Value", "m_score");
  }

  private List<ResultRow> rows() {
    List<ResultRow> rows = new ArrayList<>();
    while (table.next()) {
      if (!table.flag(decoy, false) && table.integer(rank, 1) == 1) {
        rows.add(row());
        channels.add(table.text(channel));
      }
    }
    return rows;
  }

  private ResultRow row() {
    PrecursorName precursor = precursor();
    return new ResultRow(
        runs.computeIfAbsent(table.text(run), CanonicalNames::run),
        precursor.id(),
        precursor.strippedSequence(),
        precursor.charge(),
        proteinSets.computeIfAbsent(proteins(), same -> same),
        secondsPerUnit * number(times[0]),
        secondsPerUnit * number(times[1]),
        secondsPerUnit * number(times[2]),
        number(qValues[0]),
        number(qValues[1]),
        number(qValues[2]),
        number(qValues[3]),
        number(quantities[0]),
        number(quantities[1]),
        number(quantities[2]),
        list(fragments),
        list(correlations));
  }

  private double number(int column) {
    return table.number(column, Double.NaN);
  }

  private PrecursorName precursor() {
    if (precursorId == Table.ABSENT) {
      String text = table.text(sequence);
      int z = table.integer(charge);
      return precursors.computeIfAbsent(text + '/' + z, key -> precursor(sequence, text, z));
    }
    return precursors.computeIfAbsent(
        table.text(precursorId),
        id -> {
          int start = CanonicalNames.chargeStart(table, precursorId);
          int z = Integer.parseInt(id.substring(start));
          return precursor(precursorId, CanonicalNames.sequenceOf(id, start), z);
        });
  }

  private PrecursorName precursor(int column, String text, int z) {
    Peptide peptide = CanonicalNames.peptide(table, column, text);
    return new PrecursorName(peptide.modifiedSequence() + z, peptide.sequence(), z);
  }

  private Proteins proteins() {
    String ids = table.text(proteins[0]);
    return new Proteins(
        ids,
        table.text(proteins[1]),
        table.text(proteins[2]),
        table.text(proteins[3]),
        table.flag(proteins[4], ids.indexOf(';') < 0));
  }

  private float[] list(int column) {
    String list = table.text(column);
    if (list.isEmpty()) {
      return NO_FRAGMENTS;
    }
    String[] cells = (list.endsWith(";") ? list : list + ";").split(";", -1);
    float[] values = new float[cells.length - 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = member(column, cells[i].strip());
    }
    return values;
  }

  private float member(int column, String cell) {
    try {
      return cell.isEmpty() || cell.equals("NA")
          ? Float.NaN
          : Float.parseFloat(cell.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw table.error(column, Table.quote(cell) + " is not a number", "Correct the cell");
    }
  }
}
