// Differential abundance: a volcano plot, its table, and the proteins of one condition only.

const ROWS_A_TABLE = 100;
const LABELLED_PROTEINS = 6;

class ChangesView {
  constructor(overview) {
    this.changes = overview.changes;
    const {comparisons, model} = this.changes;
    const names = comparisons.map(({condition, reference}) => `${condition} against ${reference}`);
    this.content = el('div');
    this.element = el('main.sheet.changes', {}, !comparisons.length
      ? el('p.card.absent', {}, 'To compare conditions, give each run its condition in the app’s table or with --design, ' +
        'and search again into the same folder. The runs’ results are kept, so that is quick.')
      : [el('div.heading', {},
        el('h2', {}, names.length > 1 ? 'Compare' : names[0]),
        names.length > 1 && chooser('Comparison', names, 0, choice => this.show(choice))),
      el('p.remarks', {}, ['limma’s moderated t-test on log2 protein amounts. Nothing is imputed.', ...model,
        'All rows are in differential-abundance.tsv.'].join(' ')),
      this.content]);
  }

  /** Without a choice it stays as it is, so that Back returns to the same rows. */
  async show(choice) {
    if (!this.changes.comparisons.length || (choice === undefined && this.choice !== undefined)) return;
    const chosen = (this.choice = choice ?? 0);
    const content = await Promise.all([part('index'), part(`changes-${chosen}`)])
      .then(([index, columns]) => this.describe(this.changes.comparisons[chosen], proteinRows(index, columns)), problem);
    if (this.choice === chosen) fill(this.content, content);
  }

  describe(comparison, proteins) {
    const {condition, reference, obstacle, significant} = comparison;
    const tested = proteins.filter(protein => known(protein.p))
      .sort((a, b) => a.p - b.p || Math.abs(b.log2Ratio) - Math.abs(a.log2Ratio));
    const oneSided = proteins.filter(protein => !protein.samples !== !protein.referenceSamples)
      .sort((a, b) => b.samples + b.referenceSamples - a.samples - a.referenceSamples);
    const untested = proteins.filter(protein => !known(protein.p) && protein.samples && protein.referenceSamples).length;
    const link = {head: 'Protein group', words: true, cell: protein => el('a', {href: protein.address}, proteinLabel(protein.group))};
    const samples = (name, field) => ({head: `Samples in ${name}`, cell: protein => count(protein[field])});
    const counts = [samples(condition, 'samples'), samples(reference, 'referenceSamples')];
    return [
      obstacle ? el('p.card.problem', {}, `This design cannot be tested. ${obstacle}`) : el('div.pair', {},
        figure({title: `${count(significant)} of ${counted(tested.length, 'protein group')} differ at 5% FDR`,
          subject: `${condition} against ${reference}`,
          show: () => (tested.length ? volcano(comparison, tested, this.changes.threshold, untested) : 'No protein group is in two samples of each condition.')}),
        proteinTable('Tested', [link,
          {head: 'log2 ratio', cell: protein => signed(protein.log2Ratio, 2)},
          {head: 'Adjusted p', help: 'Benjamini-Hochberg', cell: protein => qText(protein.adjustedP)},
          {head: 'Samples', help: `With an amount, in ${condition} and in ${reference}`,
            cell: protein => `${protein.samples} : ${protein.referenceSamples}`}], tested)),
      section(`Seen in one condition only (${count(oneSided.length)})`,
        el('p.remarks', {}, 'These have no ratio and no p-value. Open one to see its traces in the runs that lack it.'),
        oneSided.length > 0 && proteinTable('Seen in one condition only', [link,
          {head: 'Only in', words: true, cell: protein => (protein.samples ? condition : reference)}, ...counts], oneSided)),
    ];
  }
}

/** A protein leads to its strongest precursor, which has the first of its slots. */
function proteinRows(index, columns) {
  const strongest = new Map();
  index.groupOf.forEach((group, slot) => strongest.has(group) || strongest.set(group, slot));
  return indices(index.quantifiedGroups).map(number => ({
    ...Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, values[number]])),
    group: index.groups[number],
    address: `#peaks/${encodeURIComponent(index.sequences[strongest.get(number)] + index.charges[strongest.get(number)])}`,
  }));
}

function proteinTable(name, columns, proteins) {
  const rows = el('div');
  const box = el('input', {type: 'search', placeholder: 'Find a protein or gene', 'aria-label': `${name}: find a protein or gene`, oninput: () => draw(ROWS_A_TABLE)});
  function draw(limit) {
    const query = box.value.trim().toUpperCase();
    const found = proteins.filter(({group}) => `${group.accessions} ${group.names} ${group.genes}`.toUpperCase().includes(query));
    const shown = table(columns, found.slice(0, limit));
    const more = () => {
      draw(4 * limit);
      rows.querySelectorAll('a')[limit].focus();
    };
    if (found.length > limit) shown.append(el('button.step.more', {onclick: more}, `Show more of ${count(found.length)}`));
    fill(rows, shown);
  }
  draw(ROWS_A_TABLE);
  return el('div.proteins', {}, box, rows);
}

/** The proteins come by rising p-value. */
function volcano({condition, reference}, proteins, threshold, untested) {
  const xs = proteins.map(protein => protein.log2Ratio);
  const ys = proteins.map(protein => -Math.log10(Math.max(protein.p, Number.MIN_VALUE)));
  const reach = 1.08 * Math.max(1, largest(xs.map(Math.abs)));
  const side = protein => (protein.adjustedP <= threshold ? Math.sign(protein.log2Ratio) : 0);
  const layer = (wanted, colour, label) => ({
    kind: 'dots', colour, width: 2.6, x: xs, y: ys.map((y, i) => (side(proteins[i]) === wanted ? y : null)),
    label: `${label} (${count(proteins.filter(protein => side(protein) === wanted).length)})`,
  });
  const at = (...place) => proteins[nearestPoint(xs, ys, ...place)];
  const name = ({group}) => (group.genes || group.accessions).split(';')[0];
  function label(painter) {
    const taken = [];
    proteins.slice(0, LABELLED_PROTEINS).forEach((protein, i) => {
      const [across, down] = painter.place(xs[i], ys[i]);
      if (!side(protein) || taken.some(([x, y]) => Math.abs(x - across) < 90 && Math.abs(y - down) < 13)) return;
      taken.push([across, down]);
      painter.text(name(protein), xs[i], ys[i], {colour: INK, room: 90, ...(xs[i] > 0 ? {align: 'right', dx: -6} : {align: 'left', dx: 6})});
    });
  }
  return {
    height: 370,
    x: {label: `log2 (${condition} / ${reference})`, range: [-reach, reach]},
    y: {label: '−log10 p', range: [0, null]},
    layers: [layer(0, GREY, 'Not significant'), layer(-1, BLUE, `Lower in ${condition}`), layer(1, ORANGE, `Higher in ${condition}`)],
    under: painter => painter.upright(0, GREY, 1, [3, 3]),
    over: label,
    tip: (...place) => [name(at(...place)), `log2 ratio ${signed(at(...place).log2Ratio, 2)}`, `adjusted p ${qText(at(...place).adjustedP)}`],
    click: (...place) => (location.hash = at(...place).address),
    caption: 'Click a point for its peptides and their peaks.' + (untested ? ` Not tested for too few samples: ${count(untested)}.` : ''),
  };
}
