package org.swathe.engine.score;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Names and indexes the scores of a candidate peak. "Evidence" is a log likelihood ratio of an ion
 * being there rather than matched by chance; "shape" is a trace's cosine with the elution profile.
 */
public enum Subscore {
  /** All evidence together, less the penalties: the score that starts the learning. */
  START,

  LIBRARY_EVIDENCE,
  LIBRARY_EVIDENCE_WEIGHTED,
  LIBRARY_EVIDENCE_BUT_ONE,
  LIBRARY_EVIDENCE_BUT_TWO,
  LIBRARY_EVIDENCE_CLEAN,
  LIBRARY_EVIDENCE_MERGED,
  LIBRARY_EVIDENCE_1,
  LIBRARY_EVIDENCE_2,
  LIBRARY_EVIDENCE_3,
  LIBRARY_POINTS,
  LIBRARY_SIZE,

  SHAPE_1,
  SHAPE_2,
  SHAPE_3,
  SHAPE_MEAN,
  SHAPE_WIDE,
  SHAPE_COVER,
  SHAPE_COELUTION,
  SHAPE_APEX_SPREAD,
  SHAPE_WIDTH,

  PATTERN_COSINE,
  PATTERN_COSINE_CLEAN,
  PATTERN_MISSING,
  PATTERN_EXCESS,
  PATTERN_SCAN_COSINE,

  INTENSITY_HEIGHT,
  INTENSITY_TALLEST,
  INTENSITY_SIGNAL_TO_NOISE,
  INTENSITY_CROWDING,

  MASS_MISFIT,
  MASS_SIGNED,
  MASS_ERROR,

  ISOTOPE_ABOVE,
  ISOTOPE_MISSING,
  ISOTOPE_BELOW,
  ISOTOPE_ROOM,

  SERIES_LISTED,
  SERIES_UNLISTED,
  SERIES_BUT_ONE,
  SERIES_BUT_TWO,
  SERIES_Y,
  SERIES_B,
  SERIES_DOUBLY,
  SERIES_SHORT,
  SERIES_UNGATED,
  SERIES_LOSSES,
  SERIES_AMMONIA_LOSSES,
  SERIES_PHOSPHATE_LOSSES,
  SERIES_LADDER,
  SERIES_PAIRS,
  SERIES_TRIED,
  SERIES_GAPS,
  SERIES_POINTS,

  HOMOLOGUE_RESIDUE,
  HOMOLOGUE_ORDER,
  HOMOLOGUE_SWAPPED,
  HOMOLOGUE_DEAMIDATION,

  MS1_EVIDENCE,
  MS1_SHAPE,
  MS1_SHAPE_ABOVE,
  MS1_PATTERN,
  MS1_BELOW,
  MS1_MASS,
  MS1_APEX_OFFSET,
  MS1_HEIGHT,
  MS1_RATIO,
  MS1_MISSING,
  MS1_UNFRAGMENTED,

  DIANA_FRAGMENT_RATIOS,
  DIANA_FRAGMENT_CORRELATION,
  DIANA_ISOTOPE_RATIOS,
  DIANA_ISOTOPE_CORRELATION,

  TIME_PENALTY,
  TIME_DEVIATION,
  TIME_IRT_DEVIATION,
  TIME_MOBILITY_DEVIATION,

  CONTEXT_LEAD,
  CONTEXT_SHARED,
  CONTEXT_SHARED_PRECURSOR,
  CONTEXT_OTHER_CHARGE,
  CONTEXT_CHARGE,
  CONTEXT_LENGTH,
  CONTEXT_MZ;

  public static final int COUNT = values().length;

  /** The column names, in order. */
  public static List<String> names() {
    return Arrays.stream(values()).map(s -> s.name().toLowerCase(Locale.ROOT)).toList();
  }

  @SuppressWarnings("EnumOrdinal") // Indexing is this enum's job.
  public int column() {
    return ordinal();
  }
}
