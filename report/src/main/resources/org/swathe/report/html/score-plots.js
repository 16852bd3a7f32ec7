// How one run's peaks were told from chance. Each function gives a figure's `show`.

const NOTHING_PASSES = 'No precursor passes 1% in this run.';

/** `preselected` says that an earlier search of the runs chose the targets. */
function scoreDistributions({scores: {passing, failing, decoys, decoysPerTarget}}, log, preselected) {
  const x = binCentres(passing);
  const targets = passing.counts.map((number, bin) => number + failing.counts[bin]);
  if (sum(targets) === 0) return 'No precursor has a peak in this run.';
  const scaled = Math.abs(decoysPerTarget - 1) > 0.02;
  return {
    x: {label: 'Score', range: binRange(passing)},
    y: {label: 'Precursors', log, whole: !log, range: [log ? 0.6 : 0, null]},
    layers: [
      {kind: 'bars', x, y: targets, width: 1, colour: BLUE, label: 'Targets at 1% FDR'},
      {kind: 'bars', x, y: failing.counts, width: 1, colour: PALE_BLUE, label: 'Other targets'},
      outline({...decoys, counts: decoys.counts.map(n => Math.max(n, log ? 0.01 : 0))},
        {colour: ORANGE, label: 'Decoys'}, 1 / decoysPerTarget),
    ],
    tip(score) {
      const bin = nearest(x, score);
      return [`Score ${fixed(x[bin], 1)}`, counted(targets[bin], 'target'), counted(decoys.counts[bin], 'decoy')];
    },
    caption: (preselected ? 'An earlier search chose these targets, so expect few low scores and few decoys.'
      : 'Decoys should follow the low-scoring targets and leave the high scores to them.') +
      (scaled ? ` There are ${fixed(decoysPerTarget, 1)} decoys a target; their line is scaled to one.` : ''),
  };
}

function identificationsByQ({passingByQ}) {
  if (passingByQ.at(-1) === 0) return 'No precursor passes 5% in this run.';
  const x = passingByQ.map((_, step) => (step + 1) / 10);
  const atOne = passingByQ[x.indexOf(1)];
  return {
    x: {label: 'q-value (%)', range: [0, x.at(-1)]},
    y: {label: 'Precursors', range: [0, null], whole: true},
    layers: [
      {kind: 'line', x, y: passingByQ, colour: BLUE, fill: BLUE + '18'},
      {kind: 'dots', x: [1], y: [atOne], colour: BLUE, width: 4, label: `${count(atOne)} at 1%`},
    ],
    under: painter => painter.upright(1, GREY, 1, [4, 3]),
    tip: q => [`q ≤ ${plain(x[nearest(x, q)])}%`, counted(passingByQ[nearest(x, q)], 'precursor')],
    caption: 'A curve that is flat by 1% means that little hangs on the threshold.',
  };
}

/** By the first word of a score's name. */
const SCORE_FAMILIES = new Map([
  ['start', 'Overall evidence'],
  ['library', 'Library fragments'],
  ['shape', 'Peak shape'],
  ['pattern', 'Intensity pattern'],
  ['intensity', 'Signal strength'],
  ['mass', 'Mass accuracy'],
  ['isotope', 'Fragment isotopes'],
  ['series', 'Other b and y ions'],
  ['ms1', 'Precursor in MS1'],
  ['homologue', 'Homologues'],
  ['diana', 'DIANA’s scores'],
  ['time', 'Retention time'],
  ['context', 'Context'],
]);

/** Only the default method has so many scores that they need families. */
const hasFamilies = ({weights}) => weights.length > 30;

function scoreImportance({weights}, classifier, byFamily) {
  const shares = new Map();
  for (const {name, share} of weights) {
    const label = byFamily ? SCORE_FAMILIES.get(name.split('_')[0]) ?? name.split('_')[0] : name;
    shares.set(label, (shares.get(label) ?? 0) + 100 * share);
  }
  const top = [...shares].filter(([, share]) => share > 0).sort((a, b) => b[1] - a[1]).slice(0, 12).reverse();
  if (top.length < 2) return 'No classifier was learned, so one score ranks the peaks.';
  return {
    x: {label: 'Share of the influence on the score (%)', range: [0, 1.15 * top.at(-1)[1]]},
    y: {names: top.map(([label]) => label)},
    fixed: true,
    over: painter => top.forEach(([, share], place) => {
      painter.box(0, share, place - 0.36, place + 0.36, BLUE);
      painter.text(fixed(share, 0), share, place, {dx: 5, align: 'left'});
    }),
    caption: `How far each moves the score of the classifier (${classifier.toLowerCase()}) in this run.`,
  };
}
