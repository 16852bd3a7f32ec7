package org.swathe.chem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swathe.base.BadInputException;
import org.swathe.base.io.InputFile;
import org.swathe.base.io.Table;
import org.swathe.base.io.TextFile;
import org.swathe.chem.FastaNames.Headed;

/** Reads protein sequences. Case, spaces, position numbers, gaps and comments do not matter. */
public final class Fasta {
  /** A hundred times titin. */
  static final int MAX_RESIDUES = 4_000_000;

  private static final int HEAD_BYTES = 4096;

  /** A line of a list of peptides; sequences are wrapped at 60 residues or more. */
  private static final Pattern PEPTIDE = Pattern.compile("[A-Za-z]{4,50}");

  private static final Pattern LIST_TITLE = Pattern.compile("(?i)(peptide)?(sequence)?s?");

  /** As UniProt, Ensembl and NCBI name genes. */
  private static final Pattern GENE =
      Pattern.compile("(?:^|\\s)(?:GN=|gene_symbol:|\\[gene=)([^\\s\\]]+)");

  private static final Pattern FIRST_FIELD = Pattern.compile("(?:^|\\s)(?:OS|OX|GN|PE|SV)=");
  private static final Pattern SPACE = Pattern.compile("\\s");

  /** Web pages leave no-break spaces, and NCBI joins headers by a control character. */
  private static final Pattern ODD_SPACE = Pattern.compile("[\\xA0\\x00-\\x08]");

  /**
   * One protein. What its header does not give is empty.
   *
   * @param accession that of the header's first word, as {@link ProteinId} reads it
   * @param name UniProt's entry name, such as {@code LPP_ECOLI}
   * @param sequence upper-case letters, and {@code *} for a stop within the chain
   */
  public record Entry(
      String accession, String name, String gene, String description, String sequence) {}

  private Fasta() {}

  /** Whether the file begins with a header, comments aside, or is a list of peptides. */
  public static boolean recognises(Path file) {
    return InputFile.headText(file, HEAD_BYTES)
        .replace("\"", "")
        .lines()
        .map(String::strip)
        .filter(Fasta::hasContent)
        .limit(1)
        .anyMatch(line -> line.startsWith(">") || isPeptideList(file));
  }

  /** Whether the file has no headers, but a peptide on each line. */
  public static boolean isPeptideList(Path file) {
    String head = InputFile.headText(file, HEAD_BYTES);
    List<String> lines = head.lines().map(Fasta::unquoted).filter(Fasta::hasContent).toList();
    return lines.size() > 1
        && head.indexOf('>') < 0
        && lines.stream().limit(2).allMatch(PEPTIDE.asMatchPredicate());
  }

  public static List<Entry> read(Path file) {
    return read(file, note -> {});
  }

  /**
   * The entries in the file's order, each with an accession of its own; the notes tell of those
   * that were renamed for it. A header without a sequence is skipped.
   */
  public static List<Entry> read(Path file, Consumer<String> notes) {
    return FastaNames.distinct(headed(file), notes);
  }

  static List<Headed> headed(Path file) {
    List<Headed> entries = new ArrayList<>();
    if (isPeptideList(file)) {
      readPeptides(file, entries::add);
    } else {
      readProteins(file, entries::add);
    }
    if (entries.isEmpty()) {
      throw new BadInputException(file, "it holds no protein sequence", "Give a FASTA file");
    }
    return entries;
  }

  /** Each peptide is named by its sequence. */
  private static void readPeptides(Path file, Consumer<Headed> consumer) {
    try (TextFile text = TextFile.open(file)) {
      for (String raw = text.readLine(); raw != null; raw = text.readLine()) {
        String line = unquoted(raw).toUpperCase(Locale.ROOT);
        boolean isTitle = text.lineNumber() == 1 && LIST_TITLE.matcher(line).matches();
        if (hasContent(line) && !isTitle) {
          if (!line.chars().allMatch(c -> c >= 'A' && c <= 'Z')) {
            throw text.error(
                Table.quote(line) + " is not a peptide",
                "Give one unmodified sequence on each line");
          }
          consumer.accept(new Headed(line, entry(line, line)));
        }
      }
    }
  }

  private static boolean hasContent(String line) {
    return !line.isEmpty() && !line.startsWith(";") && !line.startsWith("#");
  }

  private static void readProteins(Path file, Consumer<Headed> consumer) {
    try (TextFile text = TextFile.open(file)) {
      String header = "";
      StringBuilder residues = new StringBuilder();
      for (String raw = text.readLine(); raw != null; raw = text.readLine()) {
        String line = unquoted(raw);
        if (line.startsWith(">")) {
          finish(header, residues, consumer);
          header = ODD_SPACE.matcher(line.substring(1)).replaceAll(" ").strip();
          if (header.isEmpty()) {
            throw text.error("the header is empty", "Put the protein's accession after '>'");
          }
        } else if (hasContent(line)) {
          if (header.isEmpty()) {
            throw text.error(
                Table.quote(line) + " comes before any header",
                "Give a FASTA file, in which each protein starts with a line such as >P69776");
          }
          append(line, residues, text);
        }
      }
      finish(header, residues, consumer);
    }
  }

  /** Spreadsheets quote lines with commas, and joining files leaves byte-order marks within. */
  private static String unquoted(String raw) {
    String line = (!raw.isEmpty() && raw.charAt(0) == 0xFEFF ? raw.substring(1) : raw).strip();
    boolean quoted = line.length() > 1 && line.startsWith("\"") && line.endsWith("\"");
    return quoted ? line.substring(1, line.length() - 1).replace("\"\"", "\"") : line;
  }

  private static void append(String line, StringBuilder residues, TextFile text) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if ((c >= 'A' && c <= 'Z') || c == '*') {
        residues.append(c);
      } else if (c >= 'a' && c <= 'z') {
        residues.append((char) (c - 'a' + 'A'));
      } else if (!Character.isSpaceChar(c) && "\t-.0123456789".indexOf(c) < 0) {
        throw text.error(
            Table.quote(String.valueOf(c)) + " is not an amino acid",
            c == '>' ? "Start each header on a line of its own" : "Remove it from the sequence");
      }
    }
    if (residues.length() > MAX_RESIDUES) {
      throw text.error(
          "the sequence is longer than the limit of " + MAX_RESIDUES + " residues",
          "Check that the file holds proteins and not a genome");
    }
  }

  private static void finish(String header, StringBuilder residues, Consumer<Headed> consumer) {
    int length = residues.length();
    while (length > 0 && residues.charAt(length - 1) == '*') {
      length--;
    }
    if (length > 0) {
      consumer.accept(new Headed(header, entry(header, residues.substring(0, length))));
    }
    residues.setLength(0);
  }

  /** Names a protein by its header, given without the {@code >}. */
  public static Entry entry(String header, String sequence) {
    String[] parts = SPACE.split(header, 2);
    String rest = parts.length > 1 ? parts[1] : "";
    Matcher field = FIRST_FIELD.matcher(rest);
    String description = (field.find() ? rest.substring(0, field.start()) : rest).strip();
    Matcher named = GENE.matcher(rest);
    String gene = named.find() ? named.group(1) : "";
    ProteinId id = ProteinId.parse(parts[0]);
    return new Entry(ProteinId.listable(id.accession()), id.name(), gene, description, sequence);
  }
}
