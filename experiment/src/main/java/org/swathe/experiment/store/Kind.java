package org.swathe.experiment.store;

/**
 * What a stored file holds. To add a field, raise the kind's schema version, write the field, and
 * read it only if {@link Decoder#version} has it.
 */
enum Kind {
  RESULT("run result", 4),
  LIBRARY("prepared library", 2),
  REFINEMENT("refined library", 4),
  MATCHES("database matches", 3),
  PREDICTIONS("predicted proteome", 2),
  FLOOR("error floor", 2),
  FAILURE("run failure", 2),
  EXPECTED("expected traces", 2);

  final String label;
  final int version;

  Kind(String label, int version) {
    this.label = label;
    this.version = version;
  }
}
