package org.swathe.building;

import java.util.List;

/** What one run contributes to a library. */
public record RunPsms(String run, List<Psm> psms) {}
