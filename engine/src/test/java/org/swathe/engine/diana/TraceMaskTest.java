package org.swathe.engine.diana;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TraceMaskTest {
  @Property(seed = "1", tries = 200)
  void holdsPointsAcrossWords(@ForAll long points, @ForAll @IntRange(max = 128) int first) {
    BitSet expected = new BitSet();
    BitSet.valueOf(new long[] {points}).stream().forEach(t -> expected.set(first + t));
    TraceMask mask = new TraceMask();
    mask.clear(192);
    mask.add(points, first);
    assertThat(BitSet.valueOf(new long[] {mask.word(0), mask.word(1), mask.word(2)}))
        .isEqualTo(expected);
    assertThat(BitSet.valueOf(new long[] {mask.following(0), mask.following(1), mask.following(2)}))
        .isEqualTo(expected.get(1, 193));
  }
}
