package org.swathe.report.read;

/** A precursor in a run: what rows of different tables are matched by. */
public record Observation(String run, String precursorId) {}
