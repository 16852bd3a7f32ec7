package org.swathe.experiment.merge;

import org.swathe.experiment.protein.ProteinGroup;
import org.swathe.traml.Assay;

/**
 * What holds for a target in every run.
 *
 * @param index of its assay in the library that was searched last
 * @param proteinIds every protein that the library gives it, joined by {@code ;}
 * @param proteotypic whether those are one protein, or the products of one gene
 * @param uniqueToGroup whether it belongs to one protein group only, and so quantifies it
 * @param entrapment whether it is known not to be in the sample
 * @param global its q-values over the whole experiment
 */
public record Precursor(
    int index,
    Assay assay,
    String id,
    String modifiedSequence,
    String proteinIds,
    boolean proteotypic,
    boolean uniqueToGroup,
    boolean entrapment,
    ProteinGroup group,
    QLevels global) {}
