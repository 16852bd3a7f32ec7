package org.swathe.engine.score;

import org.swathe.chem.Peptide;

/**
 * One backbone ion of a confident peptide, to learn from.
 *
 * @param logShare see {@link IntensityTerms#describe}
 * @param scale the height of the peptide's strongest library fragment
 * @param control the same ion of a rearranged sequence, which shows what chance gives here
 */
record IonSample(
    Peptide peptide,
    int charge,
    IonSeries series,
    int number,
    boolean listed,
    float logShare,
    float scale,
    IonMatch match,
    IonMatch control) {}
