package org.swathe.spectra.acquisition;

import java.util.List;
import org.swathe.spectra.IsolationWindow;

/** A window that a run offers, and the scan events that are summed into it. */
record WindowGroup(IsolationWindow window, List<ScanEvent> events) {}
