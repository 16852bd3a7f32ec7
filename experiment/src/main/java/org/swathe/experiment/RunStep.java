package org.swathe.experiment;

import java.nio.file.Path;

/** The stages that concern one run alone, and so can be taken for many runs at once. */
public enum RunStep {
  FIRST_PASS,
  SECOND_PASS,
  /** Only without a library, and before it is prepared; see {@link Scheduler#identify}. */
  IDENTIFY;

  /** Searches the run and stores its result, unless that is stored already. */
  public void take(Stages stages, Path run) {
    switch (this) {
      case FIRST_PASS -> stages.firstPass(run);
      case SECOND_PASS -> stages.secondPass(run);
      case IDENTIFY -> stages.identify(run);
    }
  }

  @Override
  public String toString() {
    return switch (this) {
      case FIRST_PASS -> "First pass";
      case SECOND_PASS -> "Match between runs";
      case IDENTIFY -> "Database search";
    };
  }
}
