// The search box and its list of proteins and precursors.

/** More rows are added as the list is scrolled. */
const ROWS_AT_ONCE = 150;

/** If no more proteins match than this, all show their precursors. */
const FEW_PROTEINS = 3;

class Finder {
  constructor(catalogue, open) {
    this.catalogue = catalogue;
    this.open = open;
    this.box = el('input', {
      type: 'search', placeholder: 'Protein, gene or peptide', 'aria-label': 'Search', spellcheck: false,
      oninput: () => this.search(),
    });
    this.tally = el('p.tally');
    this.list = el('div.matches', {onscroll: () => this.extend()});
    this.element = el('aside.finder', {onkeydown: event => this.press(event)}, this.box, this.tally, this.list);
    this.search();
  }

  search() {
    this.matches = this.catalogue.find(this.box.value);
    const precursors = sum(this.matches.map(match => match.slots.length));
    fill(this.tally, precursors
      ? `${counted(precursors, 'precursor')} with a peak at 5% FDR`
      : 'Nothing of that name has a peak at 5% FDR.');
    this.limit = ROWS_AT_ONCE;
    this.list.scrollTop = 0;
    this.render();
  }

  select(slot) {
    this.slot = slot;
    this.folded = false;
    this.render();
    this.list.querySelector('[aria-current="true"]')?.scrollIntoView({block: 'nearest'});
  }

  render() {
    const current = this.catalogue.groupOf(this.slot);
    const rows = this.matches.flatMap(match => {
      const unfolded = match.group === current ? !this.folded : !match.byName || this.matches.length <= FEW_PROTEINS;
      return unfolded ? [match, ...match.slots] : [match];
    });
    if (!this.box.value) this.limit = Math.max(this.limit, rows.indexOf(this.slot) + ROWS_AT_ONCE / 2);
    this.more = rows.length > this.limit;
    const focused = this.list.contains(document.activeElement);
    fill(this.list, rows.slice(0, this.limit).map(row => (known(row) ? this.precursorRow(row) : this.proteinRow(row))));
    // The arrow keys go on working.
    if (focused) this.box.focus({preventScroll: true});
  }

  extend() {
    const {scrollTop, clientHeight, scrollHeight} = this.list;
    if (this.more && scrollTop + 2 * clientHeight > scrollHeight) {
      this.limit += ROWS_AT_ONCE;
      this.render();
    }
  }

  proteinRow({group, slots}) {
    const onclick = () => {
      if (!slots.includes(this.slot)) return this.open(slots[0]);
      this.folded = !this.folded;
      this.render();
    };
    return el('button.protein', {onclick, title: group.names || group.accessions},
      el('span.name', {}, proteinLabel(group)), el('small', {title: 'Precursors'}, count(slots.length)));
  }

  precursorRow(slot) {
    const {confident, runsPassed, slotsByRun: runs} = this.catalogue.index;
    const passed = runs.length > 1 ? `${runsPassed[slot]}/${runs.length}` : runsPassed[slot] ? '' : 'above 1%';
    const [sequence, charge] = this.catalogue.label(slot);
    return el('button.peptide' + (slot < confident ? '' : '.doubtful'),
      {onclick: () => this.open(slot), 'aria-current': slot === this.slot, title: this.catalogue.ids[slot]},
      el('span.name', {}, sequence), charge, el('small', {title: 'Runs in which it passes 1%'}, passed));
  }

  press(event) {
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
    if (!step && !(event.key === 'Enter' && event.target === this.box)) return;
    event.preventDefault();
    const slots = this.matches.flatMap(match => match.slots);
    const next = slots[step ? Math.max(0, slots.indexOf(this.slot) + step) : 0];
    if (known(next)) this.open(next);
  }
}
