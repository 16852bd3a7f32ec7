package org.swathe.experiment;

import java.nio.file.Path;

/** The stages that concern one run alone, and so can be taken for many runs at once. */
public enum RunStep {
  FIRST_PASS,
  SECOND_PASS;

  /** Searches the run and stores its result, unless that is stored already. */
  public void take(Stages stages, Path run) {
    switch (this) {
      case FIRST_PASS -> stages.firstPass(run);
      case SECOND_PASS -> stages.secondPass(run);
    }
  }

  @Override
  public String toString() {
    return this == FIRST_PASS ? "First pass" : "Match between runs";
  }
}
