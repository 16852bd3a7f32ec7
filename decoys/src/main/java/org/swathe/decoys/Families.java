package org.swathe.decoys;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.swathe.traml.Assay;

/** Groups assays by plain sequence, taking I and L alike as a mass spectrometer does. */
final class Families {
  private final List<String> sequences = new ArrayList<>();
  private final int[] familyOf;
  private final int[] starts;
  private final int[] members;

  /** Families are numbered as they first appear. */
  Families(List<Assay> assays) {
    familyOf = new int[assays.size()];
    Map<String, Integer> numbers = new HashMap<>(2 * assays.size());
    starts = new int[assays.size() + 1];
    for (int i = 0; i < familyOf.length; i++) {
      String sequence = sequenceOf(assays.get(i));
      Integer known = numbers.putIfAbsent(sequence, sequences.size());
      familyOf[i] = known == null ? sequences.size() : known;
      if (known == null) {
        sequences.add(sequence);
      }
      starts[familyOf[i] + 1]++;
    }
    for (int family = 0; family < count(); family++) {
      starts[family + 1] += starts[family];
    }
    members = new int[familyOf.length];
    int[] next = starts.clone();
    for (int i = 0; i < familyOf.length; i++) {
      members[next[familyOf[i]]++] = i;
    }
  }

  static String sequenceOf(Assay assay) {
    return assay.peptide().sequence().replace('I', 'L');
  }

  int count() {
    return sequences.size();
  }

  /** Each family's sequence, with L for I. */
  List<String> sequences() {
    return sequences;
  }

  int of(int assay) {
    return familyOf[assay];
  }

  int[] members(int family) {
    return Arrays.copyOfRange(members, starts[family], starts[family + 1]);
  }
}
