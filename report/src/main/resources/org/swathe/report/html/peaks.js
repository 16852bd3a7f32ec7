// The peak viewer: one precursor, in one run closely and in the others side by side.

const RUNS_A_PAGE = 24;
const SIBLINGS_SHOWN = 30;

class PeakView {
  constructor(overview, index) {
    this.names = runNames(overview);
    this.short = shortNames(this.names);
    this.groups = runGroups(overview);
    this.catalogue = new Catalogue(index);
    this.records = new Records(index);
    this.finder = new Finder(this.catalogue, slot => this.go(slot, this.preferredRun));
    this.content = el('div.precursor');
    this.element = el('main.viewer', {}, this.finder.element, this.content);
  }

  /** Moves by way of the address, so that a peak can be bookmarked and Back works. */
  go(slot, run) {
    location.hash = `peaks/${encodeURIComponent(this.catalogue.ids[slot])}${known(run) ? `/${run + 1}` : ''}`;
  }

  /** Without a precursor it stays where it is, and without a run it takes the strongest. */
  async show(id, run) {
    const slot = id ? this.catalogue.ids.indexOf(id) : this.finder.slot ?? this.catalogue.ranked[0]?.slots[0];
    const request = (this.request = Symbol());
    if (!(slot >= 0)) {
      fill(this.content, el('p.absent.wide', {}, `${id ? id + ' has no' : 'No precursor has a'} peak at 5% FDR.`));
      return;
    }
    if (id) this.preferredRun = this.names[run] === undefined ? undefined : run;
    if (slot !== this.finder.slot) this.finder.select(slot);
    this.content.setAttribute('aria-busy', true);
    const content = await this.load(slot).then(shown => this.describe(shown), problem);
    if (request === this.request) fill(this.content, content).setAttribute('aria-busy', false);
  }

  async load(slot) {
    const {records, preferredRun} = this;
    const group = this.catalogue.groupOf(slot);
    const others = group.slots.filter(other => other !== slot).slice(0, SIBLINGS_SHOWN);
    const [precursor, profile, protein, ...siblings] = await Promise.all([
      records.precursor(slot), records.precursorProfile(slot), records.proteinProfile(group.number),
      ...others.map(other => records.precursorProfile(other)),
    ]);
    const strongest = profile?.indexOf(largest(profile)) ?? -1;
    const wanted = preferredRun ?? (strongest < 0 ? this.catalogue.firstRunOf(slot) : strongest);
    const first = wanted - wanted % RUNS_A_PAGE;
    const page = indices(Math.min(RUNS_A_PAGE, this.names.length - first)).map(i => first + i);
    const peaks = await Promise.all(page.map(async run => await records.peak(slot, run) ?? records.expected(slot, run)));
    return {
      slot, group, precursor, profile, protein, siblings: siblings.filter(Boolean),
      page, peaks, run: wanted, peak: peaks[wanted - first], subject: this.catalogue.ids[slot],
    };
  }

  describe(shown) {
    const {slot, precursor, peak, run, subject} = shown;
    const name = this.names[run];
    const where = this.names.length > 1 ? ` in ${this.short[run]}` : '';
    const absent = !known(peak?.q) && `No peak passes 5% in ${name}.`;
    const rows = absent ? [] : fragmentRows(precursor, peak);
    const choose = other => this.go(slot, other);
    const fragments = rows.length > 0 && fragmentTable(rows);
    if (fragments) fragments.classList.add('wide');
    return [
      this.header(shown),
      figure({title: 'Chromatograms' + where, subject, choices: ['Fit the peak', 'Fit all'],
        show: choice => (peak ? closeUp(precursor, peak, choice === 1) : absent)}),
      figure({title: 'Spectrum' + where, subject, show: () => absent || mirrorPlot(rows, precursor.fromTheseRuns)}),
      peak?.sites && siteFigures(precursor, peak, this.catalogue.bare[slot], where, subject),
      this.names.length > 1 && [
        figure({title: 'Across runs', subject, style: '.wide.panels', choices: ['Same scale', 'Own scales'],
          tools: this.pager(shown.page, choose), show: choice => this.panels(shown, choice === 0, choose)}),
        figure({title: 'Quantity by run', subject, show: () => quantityPlot(this.names, shown.profile, this.groups, choose)}),
        figure({title: 'Protein by run', subject: shown.group.accessions,
          show: () => proteinPlot(this.names, shown.protein, shown.profile, shown.siblings, choose)}),
      ],
      fragments,
    ];
  }

  header({slot, group, precursor}) {
    const {confident, otherProteins, sequences} = this.catalogue.index;
    const facts = [
      sequences[slot] !== this.catalogue.bare[slot] && sequences[slot],
      `m/z ${fixed(precursor.mz, 4)}`,
      `global q ${qText(precursor.q)}`,
      known(precursor.groupQ) && `protein group q ${qText(precursor.groupQ)}`,
      otherProteins[slot] && `found in ${otherProteins[slot].replaceAll(';', ', ')}`,
    ];
    return el('header', {},
      el('div.heading', {},
        el('h2', {}, this.catalogue.label(slot)),
        el('p', {}, el('b', {}, proteinLabel(group, true))),
        slot >= confident && el('span.badge.odd', {}, 'Not in the matrices')),
      el('p.muted', {}, facts.filter(Boolean).join(' · ')));
  }

  pager(page, choose) {
    const total = this.names.length;
    const step = (sign, label, run) =>
      el('button.step', {'aria-label': label, disabled: run < 0 || run >= total, onclick: () => choose(run)}, sign);
    return total > RUNS_A_PAGE && el('span.pager', {},
      step('‹', 'Earlier runs', page[0] - RUNS_A_PAGE),
      `${page[0] + 1}–${page.at(-1) + 1} of ${count(total)}`,
      step('›', 'Later runs', page[0] + RUNS_A_PAGE));
  }

  panels({precursor, page, peaks, run: chosen}, sameScale, choose) {
    const own = peaks.map(peak => peak?.traces && peakHeights(peak));
    // Another peptide's signal, where this one is missing, must not set the scale.
    const found = peaks.some(peak => known(peak?.q) && peak.traces);
    const [fragments, isotopes] = ['fragments', 'isotopes'].map(lane =>
      largest(own.map((heights, i) => (known(peaks[i]?.q) || !found ? heights?.[lane] : null))));
    const enlarge = run => {
      choose(run);
      scrollTo({top: 0, behavior: 'smooth'});
    };
    const stacks = page.map((run, i) => {
      const peak = peaks[i];
      const doubtful = peak?.q > PASSING_Q;
      const heading = {
        text: this.short[run],
        aside: known(peak?.q) ? `q ${qText(peak.q)}` : 'no peak',
        colour: doubtful || !known(peak?.q) ? AMBER : MUTED,
      };
      const plots = own[i]
        ? chromatogramPlots(precursor, peak, sameScale ? {fragments, isotopes} : own[i], {heading})
        : [emptyPanel(heading, peak ? 'No traces were kept' : 'No peak passes 5%')];
      return {
        plots, role: 'button', tabIndex: 0, 'aria-label': this.names[run], 'aria-current': run === chosen,
        onclick: () => enlarge(run),
        onkeydown: event => event.key === 'Enter' && enlarge(run),
      };
    });
    return {
      stacks,
      caption: 'Fragments above, the precursor’s isotopes below, against minutes. Click a run to enlarge it.' +
        (peaks.some(peak => peak?.q > PASSING_Q) ? ' An amber q-value is above 1%.' : '') +
        (peaks.some(peak => peak && !known(peak.q)) ? ' Where no peak passed, the traces are those at the expected RT.' : ''),
    };
  }
}

function closeUp(precursor, peak, fitAll) {
  const facts = !known(peak.q) ? `No peak passes 5%. These are the traces at the expected RT, ${fixed(peak.predicted, 2)} min.` : [
    `q ${qText(peak.q)}${peak.q > PASSING_Q ? ', above 1%' : ''}`,
    `apex ${fixed(peak.apex, 2)} min`,
    known(peak.predicted) && `${signed(60 * (peak.apex - peak.predicted), 0)} s from predicted`,
    known(peak.errorPpm) && `${signed(peak.errorPpm, 1)} ppm`,
    peak.mobility > 0 && `1/K0 ${fixed(peak.mobility, 3)}`,
  ].filter(Boolean).join(' · ');
  if (!peak.traces) return `No traces were kept of this peak: ${facts}.`;
  const plots = chromatogramPlots(precursor, peak, fitAll ? fullHeights(peak) : peakHeights(peak));
  return {subtitle: facts, stacks: [{plots}]};
}
