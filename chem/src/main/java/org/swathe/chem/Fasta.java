package org.swathe.chem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swathe.base.BadInputException;
import org.swathe.base.io.InputFile;
import org.swathe.base.io.Table;
import org.swathe.base.io.TextFile;

/** Reads protein sequences. Case, spaces, position numbers, gaps and comments do not matter. */
public final class Fasta {
  /** A hundred times titin. */
  static final int MAX_RESIDUES = 4_000_000;

  private static final int HEAD_BYTES = 4096;

  /** {@code sp|P69776|LPP_ECOLI}, perhaps after a mark such as {@code rev_}. */
  private static final Pattern UNIPROT =
      Pattern.compile("([^|]{0,40}[_:-])?[a-z]{2,3}\\|([^|]+)\\|([^|]*)");

  /** As UniProt, Ensembl and NCBI name genes. */
  private static final Pattern GENE =
      Pattern.compile("(?:^|\\s)(?:GN=|gene_symbol:|\\[gene=)([^\\s\\]]+)");

  private static final Pattern FIRST_FIELD = Pattern.compile("(?:^|\\s)(?:OS|OX|GN|PE|SV)=");
  private static final Pattern SPACE = Pattern.compile("\\s");

  /**
   * One protein. What its header does not give is empty.
   *
   * @param accession UniProt's, after any mark that the header starts with; else the first word
   * @param name UniProt's entry name, such as {@code LPP_ECOLI}
   * @param sequence upper-case letters, and {@code *} for a stop within the chain
   */
  public record Entry(
      String accession, String name, String gene, String description, String sequence) {}

  private Fasta() {}

  /** Whether the file begins with a header, comments aside. */
  public static boolean recognises(Path file) {
    return InputFile.headText(file, HEAD_BYTES)
        .replace("\"", "")
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith(";") && !line.startsWith("#"))
        .limit(1)
        .anyMatch(line -> line.startsWith(">"));
  }

  public static List<Entry> read(Path file) {
    List<Entry> entries = new ArrayList<>();
    forEach(file, entries::add);
    return entries;
  }

  /** Streams the entries in the file's order. A header without a sequence is skipped. */
  public static void forEach(Path file, Consumer<Entry> consumer) {
    int count = 0;
    try (TextFile text = TextFile.open(file)) {
      String header = "";
      StringBuilder residues = new StringBuilder();
      for (String raw = text.readLine(); raw != null; raw = text.readLine()) {
        String line = unquoted(raw);
        if (line.startsWith(">")) {
          count += finish(header, residues, consumer);
          header = line.substring(1).strip();
          if (header.isEmpty()) {
            throw text.error("the header is empty", "Put the protein's accession after '>'");
          }
        } else if (!line.isEmpty() && !line.startsWith(";") && !line.startsWith("#")) {
          if (header.isEmpty()) {
            throw text.error(
                Table.quote(line) + " comes before any header",
                "Give a FASTA file, in which each protein starts with a line such as >P69776");
          }
          append(line, residues, text);
        }
      }
      count += finish(header, residues, consumer);
    }
    if (count == 0) {
      throw new BadInputException(file, "it holds no protein sequence", "Give a FASTA file");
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

  private static int finish(String header, StringBuilder residues, Consumer<Entry> consumer) {
    int length = residues.length();
    while (length > 0 && residues.charAt(length - 1) == '*') {
      length--;
    }
    if (length > 0) {
      consumer.accept(entry(header, residues.substring(0, length)));
    }
    residues.setLength(0);
    return length > 0 ? 1 : 0;
  }

  /** Names a protein by its header, given without the {@code >}. */
  public static Entry entry(String header, String sequence) {
    String[] parts = SPACE.split(header, 2);
    String rest = parts.length > 1 ? parts[1] : "";
    Matcher field = FIRST_FIELD.matcher(rest);
    String description = (field.find() ? rest.substring(0, field.start()) : rest).strip();
    Matcher named = GENE.matcher(rest);
    String gene = named.find() ? named.group(1) : "";
    Matcher id = UNIPROT.matcher(parts[0]);
    if (!id.matches()) {
      return new Entry(parts[0], "", gene, description, sequence);
    }
    String mark = id.group(1) == null ? "" : id.group(1);
    return new Entry(mark + id.group(2), id.group(3), gene, description, sequence);
  }
}
