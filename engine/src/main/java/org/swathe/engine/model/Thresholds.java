package org.swathe.engine.model;

/**
 * Where a run's scores begin to mean something. They are measured against its decoys, since their
 * scale differs between instruments.
 *
 * @param least a peak with a quick score below its limit here is not scored further
 * @param likely the main score from which a peak is more likely right than wrong
 * @param beyondChance the summed evidence of matched ions that chance hardly ever gives
 */
public record Thresholds(QuickScores least, float likely, float beyondChance) {}
