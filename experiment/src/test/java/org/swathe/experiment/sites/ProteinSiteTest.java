package org.swathe.experiment.sites;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.Peptide;

class ProteinSiteTest {

  private static ProteinSite of(String protein, String modified) {
    Peptide peptide = ModifiedSequence.parse(modified);
    return ProteinSite.of("P1", protein, peptide, peptide.sites().get(0));
  }

  @Test
  void positionsCountFromOneAndIsoleucinePassesForLeucine() {
    ProteinSite site = of("MKAISPKDEFGHW", "ALS(UniMod:21)PK");
    assertThat(site.name()).isEqualTo("P1_S5");
    assertThat(site.window()).isEqualTo("___MKAISPKDEFGH");
    assertThat(of("MASK", "(UniMod:1)ASK").name()).isEqualTo("P1_A2");
  }

  @Test
  void withoutTheProteinsSequenceThePeptideNamesTheSite() {
    ProteinSite site = of("", "ALS(UniMod:21)PK");
    assertThat(site.position()).isZero();
    assertThat(site.name()).isEqualTo("P1_ALSPK_S3");
    assertThat(site.window()).isEqualTo("XXXXXALSPKXXXXX");
  }
}
