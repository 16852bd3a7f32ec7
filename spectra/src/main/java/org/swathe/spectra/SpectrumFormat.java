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
import org.swathe.spectra.mgf.MgfSource;
import org.swathe.spectra.mzml.MzmlSource;
import org.swathe.spectra.mzxml.MzxmlSource;
import org.swathe.spectra.sqmass.SqMassSource;

/** The formats of spectra and chromatograms, told apart by their content. */
public enum SpectrumFormat {
  MZML("mzML"),
  MZXML("mzXML"),
  MGF("MGF"),
  SQMASS("sqMass");

  private static final int HEAD_BYTES = 1 << 14;
  private static final Pattern ROOT =
      Pattern.compile("<(?:\\w{1,20}:)?(?:(indexedmzML|mzML)|mzXML|msRun)[\\s>]");
  private static final Pattern VENDOR_NAME = Pattern.compile(".*\\.(raw|wiff2?|wiff\\.scan|d|tdf)");

  private final String label;

  SpectrumFormat(String label) {
    this.label = label;
  }

  /** The format's name as it is usually written. */
  public String label() {
    return label;
  }

  /** The format of a file, or null if it is none of these. A vendor's file is refused. */
  public static @Nullable SpectrumFormat recognise(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    SpectrumFormat format = null;
    Matcher vendor = VENDOR_NAME.matcher(name);
    if (!(vendor.matches() && Files.isDirectory(file))) {
      format = ofContent(new String(InputFile.head(file, HEAD_BYTES), ISO_8859_1), name);
    }
    if (format == null && name.endsWith(".mzmlb")) {
      throw new BadInputException(
          file,
          "mzMLb cannot be read",
          "Convert it with ProteoWizard (msconvert \"" + file + "\" --mzML --zlib)");
    }
    if (format == null && vendor.matches()) {
      throw vendorFile(file, vendor.group(1));
    }
    return format;
  }

  /** Whether a file or folder is named as an instrument vendor's run. */
  public static boolean hasVendorName(Path path) {
    return VENDOR_NAME
        .matcher(String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT))
        .matches();
  }

  /** As {@link #recognise}, but any other file is refused. */
  static SpectrumFormat of(Path file) {
    SpectrumFormat format = recognise(file);
    if (format == null) {
      String cause =
          InputFile.head(file, 1).length == 0
              ? "the file is empty"
              : "this is not an mzML, mzXML, MGF or sqMass file";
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
    };
  }

  private static @Nullable SpectrumFormat ofContent(String head, String name) {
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

  private static BadInputException vendorFile(Path file, String extension) {
    String options =
        extension.equals("d") || extension.equals("tdf")
            ? "--combineIonMobilitySpectra"
            : "--filter \"peakPicking vendor msLevel=1-\"";
    return new BadInputException(
        file,
        "this is an instrument vendor's format, which only the vendor's libraries can read",
        "Convert it with ProteoWizard (msconvert \"" + file + "\" --mzML --zlib " + options + ")");
  }
}
