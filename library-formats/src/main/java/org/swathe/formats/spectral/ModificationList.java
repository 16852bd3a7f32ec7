package org.swathe.formats.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.chem.Reading;

/**
 * An MSP entry's {@code Mods}. Most programs count residues from 0; MS2PIP 4 counts from 1, with 0
 * for the N-terminus.
 *
 * @param named the peptide as the entry's name spells it
 */
record ModificationList(Peptide named, List<Item> items) {
  /** The start of one modification in 2/0,A,Acetyl/4,C,CAM or 2(0,A,Acetyl)(4,C,CAM). */
  private static final Pattern START = Pattern.compile("(/|\\)?\\()(-?\\d{1,4}),([A-Z^]),");

  /** SpectraST's position for the C-terminus. */
  private static final int C_TERMINUS = -2;

  /** The number of the first residue. */
  enum Base {
    ZERO,
    ONE
  }

  record Item(int position, String residue, String name) {}

  static ModificationList parse(Peptide named, String list) {
    List<Item> items = new ArrayList<>();
    Matcher start = START.matcher(list);
    for (boolean more = start.find(); more; ) {
      int position = Integer.parseInt(start.group(2));
      String residue = start.group(3);
      boolean bracketed = start.group(1).endsWith("(");
      int from = start.end();
      more = start.find();
      int last = bracketed ? Math.max(from, list.length() - 1) : list.length();
      items.add(new Item(position, residue, list.substring(from, more ? start.start() : last)));
    }
    return new ModificationList(named, items);
  }

  /** What the residues' letters show; nothing where each is doubled or at a terminus. */
  Optional<Base> base() {
    return items.stream().flatMap(item -> baseOf(item).stream()).findFirst();
  }

  private Optional<Base> baseOf(Item item) {
    boolean zero = named.sequence().startsWith(item.residue(), item.position());
    boolean one = named.sequence().startsWith(item.residue(), item.position() - 1);
    return item.position() < 1 || zero == one
        ? Optional.empty()
        : Optional.of(one ? Base.ONE : Base.ZERO);
  }

  /**
   * The list's names are more exact than the rounded masses in a name, if they are known.
   *
   * @throws IllegalArgumentException if a position lies outside the peptide
   */
  Peptide peptide(Base base, Reading reading) {
    List<Site> sites = new ArrayList<>();
    for (Item item : items) {
      int place = place(item, baseOf(item).orElse(base), reading);
      sites.add(ModifiedSequence.site(named.sequence(), place, item.name(), reading));
    }
    Peptide listed = new Peptide(named.sequence(), sites);
    boolean complete = !Double.isNaN(listed.mass()) && sites.size() >= named.sites().size();
    return complete || named.sites().isEmpty() ? listed : named;
  }

  private int place(Item item, Base base, Reading reading) {
    if (item.residue().equals("^")) {
      return Peptide.N_TERMINUS;
    } else if (item.position() == C_TERMINUS) {
      return named.length();
    } else if (item.position() == -1) {
      // SpectraST's N-terminus is MS2PIP's C-terminus.
      boolean atEnd =
          reading == Reading.CURRENT
              && named.sequence().endsWith(item.residue())
              && (base == Base.ONE || !named.sequence().startsWith(item.residue()));
      return atEnd ? named.length() : Peptide.N_TERMINUS;
    }
    return base == Base.ONE ? item.position() - 1 : item.position();
  }
}
