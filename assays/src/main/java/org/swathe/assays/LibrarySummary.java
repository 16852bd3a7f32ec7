package org.swathe.assays;

import org.jspecify.annotations.Nullable;

/**
 * What a library file holds, counted before anything is merged or left out.
 *
 * @param precursors distinct modified sequences, charges and decoy flags, or groups of a small
 *     molecule; null if the spectra name no peptides
 * @param transitions every row or peak
 * @param proteins null if the format has no place for them
 */
public record LibrarySummary(
    String format,
    @Nullable Integer precursors,
    @Nullable Integer decoyPrecursors,
    long transitions,
    @Nullable Integer proteins) {}
