package org.swathe.spectra;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.io.InputFile;
import org.swathe.spectra.bruker.TdfSource;
import org.swathe.spectra.mgf.MgfSource;
import org.swathe.spectra.mzml.MzmlSource;
import org.swathe.spectra.mzxml.MzxmlSource;
import org.swathe.spectra.sqmass.SqMassSource;
import org.swathe.spectra.thermo.RawSource;
import org.swathe.spectra.vendor.ForeignRuns;

/** The formats of spectra and chromatograms, told apart by their content. */
public enum SpectrumFormat {
  MZML("mzML"),
  MZXML("mzXML"),
  MGF("MGF"),
  SQMASS("sqMass"),
  THERMO("Thermo RAW"),
  BRUKER("Bruker TDF");

  private static final int HEAD_BYTES = 1 << 14;
  private static final Pattern ROOT =
      Pattern.compile("<(?:\\w{1,20}:)?(?:(indexedmzML|mzML)|mzXML|msRun)[\\s>]");

  private final String label;

  SpectrumFormat(String label) {
    this.label = label;
  }

  /** The format's name as it is usually written. */
  public String label() {
    return label;
  }

  /** The format of a file, or null if it is none of these. Other vendors' runs are refused. */
  public static @Nullable SpectrumFormat recognise(Path file) {
    if (TdfSource.isRun(TdfSource.folderOf(file))) {
      return BRUKER;
    }
    SpectrumFormat format = null;
    if (!(Files.isDirectory(file) && ForeignRuns.isNamedAsOne(file))) {
      String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
      format = ofContent(new String(InputFile.head(file, HEAD_BYTES), ISO_8859_1), name);
    }
    if (format == null && ForeignRuns.isNamedAsOne(file)) {
      throw ForeignRuns.refusal(file);
    }
    return format;
  }

  /** As {@link #recognise}, but any other file is refused. */
  static SpectrumFormat of(Path file) {
    SpectrumFormat format = recognise(file);
    if (format == null) {
      String cause =
          InputFile.head(file, 1).length == 0
              ? "the file is empty"
              : "this is not an mzML, mzXML, MGF, sqMass, Thermo or timsTOF file";
      throw new BadInputException(file, cause, "Check that it is the right file");
    }
    return format;
  }

  SpectrumSource open(Path file) {
    return switch (this) {
      case MZML -> new MzmlSource(file);
      case MZXML -> new MzxmlSource(file);
      case MGF -> new MgfSource(file);
      case SQMASS -> new SqMassSource(file);
      case THERMO -> new RawSource(file);
      case BRUKER -> new TdfSource(file);
    };
  }

  private static @Nullable SpectrumFormat ofContent(String head, String name) {
    if (head.startsWith(RawSource.SIGNATURE)) {
      return THERMO;
    }
    if (head.startsWith("SQLite format 3")) {
      return name.contains(".sqmass") || head.contains("CHROMATOGRAM_ID") ? SQMASS : null;
    }
    // Without its zero bytes, UTF-16 reads as ASCII.
    String text = head.replace("\0", "");
    Matcher root = ROOT.matcher(text);
    if (root.find()) {
      return root.group(1) == null ? MZXML : MZML;
    }
    return text.toUpperCase(Locale.ROOT).contains("BEGIN IONS") ? MGF : null;
  }
}
