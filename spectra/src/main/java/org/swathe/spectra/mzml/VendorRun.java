package org.swathe.spectra.mzml;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.swathe.spectra.ScanDetails.Analyser;
import org.swathe.spectra.SpectrumFormat;

/**
 * The vendor's run that an mzML file is converted from, as its head describes it.
 *
 * @param instrument empty if the run does not name it
 * @param analysers those that the spectra use; at least one
 * @param levels the MS levels of the spectra
 * @param centroided whether the conversion makes centroids
 */
public record VendorRun(
    Path run,
    SpectrumFormat format,
    String instrument,
    List<Analyser> analysers,
    Set<Integer> levels,
    boolean centroided) {}
