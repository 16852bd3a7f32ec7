package org.swathe.building;

import java.util.List;

/** What one run contributes to a library. */
public record RunSightings(String run, List<Sighting> sightings) {}
