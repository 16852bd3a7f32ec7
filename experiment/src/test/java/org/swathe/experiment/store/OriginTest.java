package org.swathe.experiment.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.swathe.experiment.SearchSettings;

class OriginTest {
  record Today(long seed, List<String> mods) {}

  record Later(int channels, List<String> mods, long seed) {}

  private static final Today TODAY = new Today(1, List.of("a", "b"));
  private static final Later LATER = new Later(1, List.of("a", "b"), 1);

  @Test
  void aLaterSettingInvalidatesNothingUnlessItIsSet() {
    String stored = key(TODAY, TODAY);
    assertThat(Origin.same(stored, key(LATER, LATER))).isTrue();
    assertThat(Origin.same(stored, key(new Later(2, LATER.mods(), 1), LATER))).isFalse();
    assertThat(Origin.same(stored, key(new Today(1, List.of("a")), TODAY))).isFalse();
  }

  @Test
  void aValueCountsThoughItsDefaultHasChanged() {
    Today otherDefault = new Today(5, TODAY.mods());
    assertThat(Origin.same(key(TODAY, TODAY), key(TODAY, otherDefault))).isTrue();
    assertThat(Origin.same(key(TODAY, TODAY), key(otherDefault, otherDefault))).isFalse();
  }

  @Test
  void theNamesThatAreStoredStay() {
    assertThat(key(SearchSettings.DEFAULTS, SearchSettings.DEFAULTS))
        .contains("\ndecoys.seed=1", "\nengine.ms2Tolerance=none", "\nreading.mobility=true");
  }

  private static String key(Record settings, Record defaults) {
    return Origin.parse("library=1").withSettings(settings, defaults, List.of()).key();
  }
}
