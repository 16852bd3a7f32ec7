// The proteins and precursors that can be shown, and the search among them.

const MODIFICATION = /(\([^)]*\)|\[[^\]]*\])+/g;

class Catalogue {
  constructor(index) {
    this.index = index;
    this.ids = index.sequences.map((sequence, slot) => sequence + index.charges[slot]);
    this.bare = index.sequences.map(sequence => sequence.replace(MODIFICATION, ''));
    this.groups = index.groups.map((group, number) => ({
      ...group, number, slots: [],
      words: `${group.accessions} ${group.names} ${group.genes}`.toUpperCase(),
    }));
    index.groupOf.forEach((number, slot) => this.groups[number].slots.push(slot));
    // Precursors without any protein go last, however many they are.
    const weight = group => (group.accessions ? group.slots.length : -1);
    this.ranked = this.groups.filter(group => group.slots.length).sort((a, b) => weight(b) - weight(a));
  }

  groupOf(slot) {
    return this.groups[this.index.groupOf[slot]];
  }

  /** For a precursor that the matrices leave out: such slots were given run by run. */
  firstRunOf(slot) {
    return this.index.slotsByRun.findIndex(slots => slot < slots);
  }

  /** Groups with their matching slots. Whole names come first, then parts of names, then peptides. */
  find(text) {
    const query = text.trim().toUpperCase();
    const spelledOut = /[^A-Z]/.test(query);
    const holds = slot =>
      (spelledOut ? this.ids[slot].toUpperCase() : this.bare[slot]).includes(query) ||
      this.index.otherProteins[slot].toUpperCase().includes(query);
    const [whole, named, others] = [[], [], []];
    for (const group of this.ranked) {
      if (group.words.includes(query)) {
        const isWhole = query && group.words.split(/[ ;|]/).includes(query);
        (isWhole ? whole : named).push({group, slots: group.slots, byName: true});
      } else {
        const slots = group.slots.filter(holds);
        if (slots.length) (slots.some(slot => this.bare[slot] === query) ? whole : others).push({group, slots});
      }
    }
    return [...whole, ...named, ...others];
  }

  /** The sequence with its modified residues marked, and its charge. */
  label(slot) {
    const residues = this.index.sequences[slot].match(/^(\(.*?\)|\[.*?\])*.(\(.*?\)|\[.*?\])*|.(\(.*?\)|\[.*?\])*/g);
    const mark = residue => el('span.modified', {title: residue}, residue.replace(MODIFICATION, ''));
    return [
      residues.map(residue => (residue.length > 1 ? mark(residue) : residue)),
      el('span.muted', {}, ` ${this.index.charges[slot]}+`),
    ];
  }
}

/** The gene if there is one, since that is what people know, and then the rest. */
function proteinLabel({genes, accessions, names}, withNames) {
  const [first, ...rest] = new Set([genes, accessions, withNames && names].filter(Boolean));
  return [first ?? 'No protein', rest.length > 0 && el('span.muted', {}, ' · ' + rest.join(' · '))];
}
