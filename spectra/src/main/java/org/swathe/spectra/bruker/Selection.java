package org.swathe.spectra.bruker;

import org.swathe.spectra.IsolationWindow;

/**
 * A setting of the quadrupole during a range of a frame's mobility scans.
 *
 * @param endScan the first scan that is no longer in it
 * @param ionMz the selected ion, or else the window's centre
 * @param charge 0 if unknown
 */
record Selection(
    int firstScan,
    int endScan,
    IsolationWindow window,
    double collisionEnergy,
    double ionMz,
    int charge) {}
