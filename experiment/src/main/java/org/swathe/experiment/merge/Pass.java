package org.swathe.experiment.merge;

import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.store.ResultStore;

/** A library and the results of searching the runs with it, whose assay numbers are its own. */
public record Pass(Contenders library, ResultStore results) {}
