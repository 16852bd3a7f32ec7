package org.swathe.simulator;

import java.util.List;
import org.swathe.traml.Protein;

/**
 * The truth about one precursor in one run.
 *
 * @param amount what the sample holds, before the run's errors of loading and spray
 * @param inLibrary false for standards and for the background
 * @param visible whether three of its fragments are clearly above the detection threshold
 */
public record Answer(
    String precursorId,
    List<Protein> proteins,
    double apexSeconds,
    double startSeconds,
    double stopSeconds,
    double amount,
    boolean inLibrary,
    boolean visible) {}
