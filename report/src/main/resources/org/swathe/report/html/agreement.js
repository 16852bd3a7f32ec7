// How well the runs agree with each other, and the FDR with the FDP.

const agreements = overview => [
  {name: 'Precursors', colour: BLUE, ...overview.precursorAgreement},
  {name: 'Protein groups', colour: ORANGE, ...overview.proteinAgreement},
];

function cvFigure(overview) {
  const kinds = agreements(overview).filter(kind => known(kind.medianCv));
  const share = ({cvs}, bin) => sum(cvs.counts.slice(0, bin + 1)) / sum(cvs.counts);
  return figure({
    title: 'Coefficients of variation',
    show: () => !kinds.length ? 'A CV needs quantities in three runs of one condition.' : {
      x: {label: 'CV (%)', range: binRange(kinds[0].cvs)},
      y: {label: 'Share (%)', range: [0, null]},
      layers: kinds.map(({name, colour, cvs, medianCv}) => outline(cvs,
        {colour, fill: colour + '22', label: `${name}, median ${fixed(medianCv, 1)}%`}, 100 / sum(cvs.counts))),
      tip(x) {
        const {step, counts} = kinds[0].cvs;
        const bin = Math.max(0, Math.min(counts.length - 2, Math.floor(x / step)));
        return [`CV below ${plain((bin + 1) * step)}%`, ...kinds.map(k => `${k.name}: ${percent(share(k, bin))}`)];
      },
      caption: overview.conditions.length
        ? 'Of normalised quantities, within each condition of the design. The last bin holds all above it.'
        : 'Over all runs, so differences between samples count too. A design file would keep them apart.',
    },
  });
}

function completenessFigure(overview) {
  const x = indices(overview.runs.length).map(i => i + 1);
  const kinds = agreements(overview).filter(kind => sum(kind.byRunsSeen) > 0);
  const atLeast = (kind, runs) => sum(kind.byRunsSeen.slice(runs));
  const layer = kind => ({
    x, y: x.map(runs => 100 * atLeast(kind, runs) / sum(kind.byRunsSeen)), colour: kind.colour, label: kind.name,
  });
  return figure({
    title: 'Completeness',
    show: () => !kinds.length ? 'Nothing was quantified.' : {
      x: {label: 'Quantified in at least this many runs', whole: true},
      y: {label: 'Share (%)', range: [0, 104]},
      layers: kinds.map(layer).flatMap(one => (x.length > 30 ? {...one, kind: 'line'} : lineWithDots(one))),
      tip(place) {
        const runs = x[nearest(x, place)];
        return [`In at least ${counted(runs, 'run')}`, ...kinds.map(k => `${k.name}: ${count(atLeast(k, runs))}`)];
      },
      caption: 'A flat line means few missing values.',
    },
  });
}

function correlationFigure(overview) {
  const {runs, matrix} = overview.correlations;
  const names = runs.map(column => overview.runs[column].figures.name);
  const last = runs.length - 1;
  const lowest = Math.min(0.95, Math.floor(20 * smallest(matrix.flat())) / 20);
  const depth = r => (r - lowest) / (1 - lowest);
  const colour = r => (known(r) ? `hsl(212, 60%, ${95 - 60 * depth(r)}%)` : '#e4e4e4');
  const at = place => Math.max(0, Math.min(last, Math.round(place)));
  return figure({
    title: 'Correlation between runs',
    show: () => !matrix.flat().some(known) ? 'The runs have too few precursors in common.' : {
      ...namedRuns(names),
      y: {names: shortNames(names).reverse()},
      over: painter => matrix.forEach((row, a) => row.forEach((r, b) => {
        // Small cells reach under the next ones, or seams would show.
        const [before, after] = runs.length > 30 ? [0.5, 1] : [0.485, 0.485];
        painter.box(b - before, b + after, last - a - after, last - a + before, colour(r));
        const ink = {colour: depth(r) > 0.6 ? 'white' : INK};
        if (runs.length <= 8) painter.text(fixed(r, runs.length <= 6 ? 3 : 2), b, last - a, ink);
      })),
      keys: [lowest, (lowest + 1) / 2, 1].map(r => ({kind: 'bars', colour: colour(r), label: `r = ${fixed(r, 2)}`})),
      tip: (x, y) => [`r = ${fixed(matrix[last - at(y)][at(x)], 3)}`, names[last - at(y)], names[at(x)]],
      caption: 'Pearson’s r of logarithmic precursor quantities.' +
        (runs.length < overview.runs.length ? ` ${runs.length} runs from first to last are shown.` : ''),
    },
  });
}

function entrapmentFigure({entrapment, runs}) {
  const [x, y, lows, highs] =
    ['claimed', 'measured', 'lowest', 'highest'].map(field => entrapment.map(point => 100 * point[field]));
  const pooled = runs.length > 1;
  return figure({
    title: 'FDP against FDR',
    show: () => ({
      x: {label: 'FDR: q-value (%)', range: [0, null]},
      y: {label: 'FDP by entrapment (%)', range: [0, 1.06 * largest([...x, ...highs])]},
      layers: [
        {kind: 'line', x: [0, x.at(-1)], y: [0, x.at(-1)], colour: GREY, dash: [4, 3], label: 'FDP = FDR'},
        ...lineWithDots({x, y, colour: BLUE, label: pooled ? 'All runs' : 'Measured'}),
      ],
      under: painter => painter.between(x, lows, highs, BLUE + '22'),
      keys: [pooled && {kind: 'bars', colour: BLUE + '33', label: 'Range of the runs'}],
      tip: place => [`FDR ${plain(x[nearest(x, place)])}%`, `FDP ${fixed(y[nearest(x, place)], 2)}%`],
      caption: 'From entrapment precursors, which cannot be in the sample. On or below the dashed line, q-values hold.',
    }),
  });
}
