package org.swathe.spectra.mzml;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms that are read or written. Those without an accession are user parameters. */
enum Cv {
  // The terms whose value is read come first, up to TIME_ARRAY.
  MS_LEVEL("MS:1000511", "ms level"),
  START_TIME("MS:1000016", "scan start time"),
  FAIMS_VOLTAGE("MS:1001581", "FAIMS compensation voltage"),
  SELEXION_VOLTAGE("MS:1003371", "SelexION compensation voltage"),
  MOBILITY("MS:1002815", "inverse reduced ion mobility"),
  LOWER_MOBILITY("", "ion mobility lower limit"),
  UPPER_MOBILITY("", "ion mobility upper limit"),
  TARGET("MS:1000827", "isolation window target m/z"),
  LOWER_OFFSET("MS:1000828", "isolation window lower offset"),
  UPPER_OFFSET("MS:1000829", "isolation window upper offset"),
  LOWER_LIMIT("MS:1000794", "isolation window lower limit"),
  UPPER_LIMIT("MS:1000793", "isolation window upper limit"),
  SELECTED_MZ("MS:1000744", "selected ion m/z"),
  MZ("MS:1000040", "m/z"),
  CHARGE("MS:1000041", "charge state"),
  TIME_ARRAY("MS:1000595", "time array"),

  MS1_SPECTRUM("MS:1000579", "MS1 spectrum"),
  MSN_SPECTRUM("MS:1000580", "MSn spectrum"),
  TITLE("MS:1000796", "spectrum title"),
  CENTROID("MS:1000127", "centroid spectrum"),
  PROFILE("MS:1000128", "profile spectrum"),
  NEGATIVE("MS:1000129", "negative scan"),
  POSITIVE("MS:1000130", "positive scan"),
  NO_COMBINATION("MS:1000795", "no combination"),
  SRM_CHROMATOGRAM("MS:1001473", "selected reaction monitoring chromatogram"),
  ION_CHROMATOGRAM("MS:1000627", "selected ion current chromatogram"),

  CALIBRATION_SPECTRUM("MS:1000928", "calibration spectrum"),
  PRECURSOR_SPECTRUM("MS:1000341", "precursor ion spectrum"),
  NEUTRAL_GAIN_SPECTRUM("MS:1000325", "constant neutral gain spectrum"),
  NEUTRAL_LOSS_SPECTRUM("MS:1000326", "constant neutral loss spectrum"),
  PUSH_FRAME("MS:1003440", "ion mobility profile frame"),
  DRIFT_TIME("MS:1002476", "ion mobility drift time"),
  DEISOTOPING("MS:1000033", "deisotoping"),
  DECONVOLUTION("MS:1000034", "charge deconvolution"),

  INJECTION_TIME("MS:1000927", "ion injection time"),
  LOWEST_MZ("MS:1000501", "scan window lower limit"),
  HIGHEST_MZ("MS:1000500", "scan window upper limit"),
  COLLISION_ENERGY("MS:1000045", "collision energy"),
  COLLISION("MS:1000133", "collision-induced dissociation"),
  BEAM_COLLISION("MS:1000422", "beam-type collision-induced dissociation"),
  ELECTRON_TRANSFER("MS:1000598", "electron transfer dissociation"),
  DISSOCIATION("MS:1000044", "dissociation method"),

  MZ_ARRAY("MS:1000514", "m/z array"),
  INTENSITY_ARRAY("MS:1000515", "intensity array"),
  WAVELENGTH_ARRAY("MS:1000617", "wavelength array"),
  MASS_ARRAY("MS:1003143", "mass array"),
  LOWER_BOUND_ARRAY("MS:1003157", "scanning quadrupole position lower bound m/z array"),
  UPPER_BOUND_ARRAY("MS:1003158", "scanning quadrupole position upper bound m/z array"),
  MOBILITY_ARRAY("MS:1002893", "ion mobility array"),
  MEAN_MOBILITY_ARRAY("MS:1002816", "mean ion mobility array"),
  RAW_MOBILITY_ARRAY("MS:1003007", "raw ion mobility array"),
  DECONVOLUTED_MOBILITY_ARRAY("MS:1003154", "deconvoluted ion mobility array"),
  MEAN_DRIFT_ARRAY("MS:1002477", "mean ion mobility drift time array"),
  RAW_DRIFT_ARRAY("MS:1003153", "raw ion mobility drift time array"),
  DECONVOLUTED_DRIFT_ARRAY("MS:1003156", "deconvoluted ion mobility drift time array"),
  DECONVOLUTED_INVERSE_MOBILITY_ARRAY(
      "MS:1003155", "deconvoluted inverse reduced ion mobility array"),
  INVERSE_MOBILITY_ARRAY("MS:1003006", "mean inverse reduced ion mobility array"),
  RAW_INVERSE_MOBILITY_ARRAY("MS:1003008", "raw inverse reduced ion mobility array"),
  OTHER_ARRAY("MS:1000786", "non-standard data array"),

  INT32("MS:1000519", "32-bit integer"),
  FLOAT32("MS:1000521", "32-bit float"),
  INT64("MS:1000522", "64-bit integer"),
  FLOAT64("MS:1000523", "64-bit float"),
  FLOAT16("MS:1000520", "16-bit float"),
  TEXT("MS:1001479", "null-terminated ASCII string"),
  UNCOMPRESSED("MS:1000576", "no compression"),
  ZLIB("MS:1000574", "zlib compression"),
  LINEAR("MS:1002312", "MS-Numpress linear prediction compression"),
  PIC("MS:1002313", "MS-Numpress positive integer compression"),
  SLOF("MS:1002314", "MS-Numpress short logged float compression"),
  LINEAR_ZLIB("MS:1002746", "MS-Numpress linear and zlib"),
  PIC_ZLIB("MS:1002747", "MS-Numpress positive integer and zlib"),
  SLOF_ZLIB("MS:1002748", "MS-Numpress short logged float and zlib"),
  TRUNCATED_ZLIB("MS:1003088", "truncation and zlib"),
  DELTA_ZLIB("MS:1003089", "truncation, delta prediction and zlib compression"),
  PREDICTED_ZLIB("MS:1003090", "truncation, linear prediction and zlib compression"),
  ZSTD("MS:1003780", "zstd compression"),
  SHUFFLED_ZSTD("MS:1003781", "byte-shuffled zstd compression"),
  DICTIONARY_ZSTD("MS:1003782", "dictionary-encoded zstd compression"),
  LINEAR_ZSTD("MS:1003783", "MS-Numpress linear and zstd"),
  PIC_ZSTD("MS:1003784", "MS-Numpress positive integer and zstd"),
  SLOF_ZSTD("MS:1003785", "MS-Numpress short logged float and zstd"),
  GRID("MS:1003826", "coordinate grid encoding"),

  SECOND("UO:0000010", "second"),
  MINUTE("UO:0000031", "minute"),
  HOUR("UO:0000032", "hour"),
  MILLISECOND("UO:0000028", "millisecond"),
  VOLT("UO:0000218", "volt"),
  ELECTRONVOLT("UO:0000266", "electronvolt"),
  COUNTS("MS:1000131", "number of detector counts"),
  INVERSE_MOBILITY_UNIT("MS:1002814", "volt-second per square centimeter");

  static final List<Cv> ALL = List.of(values());

  /** The vocabulary's term for arrays of ion mobility, its children, and the one for any other. */
  static final Cv[] MOBILITY_ARRAYS = ALL.stream().filter(Cv::isMobilityArray).toArray(Cv[]::new);

  static final int VALUE_SLOTS = TIME_ARRAY.slot + 1;

  /** An open-addressed table; a map would box a key for each of a file's million terms. */
  private static final @Nullable Cv[] BY_HASH = new Cv[512];

  static {
    for (Cv term : ALL) {
      BY_HASH[place(term.hash)] = term;
    }
  }

  final String accession;
  final String label;

  @SuppressWarnings("EnumOrdinal") // It indexes arrays in memory, and is never stored.
  final int slot = ordinal();

  /** Its bit in the first or, from slot 64 on, the second word of a set of terms. */
  final long bit = 1L << slot;

  private final int hash;

  Cv(String accession, String label) {
    this.accession = accession;
    this.label = label;
    hash = (accession.isEmpty() ? label : accession).hashCode();
  }

  /** The term whose accession, or the user parameter whose name, has that hash code. */
  static @Nullable Cv of(int hash) {
    return BY_HASH[place(hash)];
  }

  /** As messages name it. */
  @Override
  public String toString() {
    return label + " (" + accession + ")";
  }

  boolean isMobilityArray() {
    return slot >= MOBILITY_ARRAY.slot && slot <= OTHER_ARRAY.slot;
  }

  boolean hasValue() {
    return slot < VALUE_SLOTS;
  }

  private static int place(int hash) {
    for (int i = hash; ; i++) {
      Cv term = BY_HASH[i & (BY_HASH.length - 1)];
      if (term == null || term.hash == hash) {
        return i & (BY_HASH.length - 1);
      }
    }
  }
}
