package org.swathe.engine.score;

/**
 * The trace of one clear fragment across its peak, from which a run's peak shape is measured.
 *
 * @param heights zero where nothing was detected
 * @param floors each scan's detection floor
 */
public record ElutionSample(float[] seconds, float[] heights, float[] floors) {}
