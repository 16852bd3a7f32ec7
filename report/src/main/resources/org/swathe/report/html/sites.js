// Where a peak's modifications are, the fragments that say so, and how often such claims are wrong.

const DECIDING_MARK = '◆';

/** A library fragment, with a mark on its name if it decides a site of this peak. */
function markedIfDeciding(fragment, peak) {
  const decides = peak.sites?.ions.some(ion => Math.abs(ion.mz - fragment.mz) < 0.02);
  return decides ? {...fragment, name: fragment.name + DECIDING_MARK} : fragment;
}

/** Nothing for a peptide that has no choice of sites. */
function siteFigures(precursor, peak, sequence, where, subject) {
  const {confidence, residues, ions} = peak.sites;
  return (ions.length > 0 || confidence < 1 || residues.some(residue => residue.probability < 1)) && [
    figure({title: 'Site-determining fragments' + where, subject, show: () => decidingTraces(precursor, peak)}),
    figure({title: 'Site probabilities' + where, subject, show: () => siteProbabilities(peak.sites, sequence)}),
  ];
}

function decidingTraces(precursor, peak) {
  if (!peak.sites.ions.length) return 'No fragment tells this placement from the next likeliest.';
  const {times} = peak.traces;
  const ions = peak.sites.ions.map((ion, i) => ({
    ...ion,
    name: ion.name + DECIDING_MARK,
    colour: precursor.fragments.find(fragment => Math.abs(fragment.mz - ion.mz) < 0.02)?.colour ?? PALETTE.at(-1 - i),
  }));
  const [first, last] = borderPoints(peak);
  const tallest = largest(ions.flatMap(ion => ion.measured.slice(first, last + 1)));
  return {
    subtitle: ions.map(ion => `${ion.name} m/z ${fixed(ion.mz, 3)}`).join(' · '),
    x: {label: 'Retention time (min)', range: [times[0], times.at(-1)]},
    y: {label: 'Fragments', range: [0, 1.3 * Math.max(1, tallest)], format: compact, size: 40},
    layers: ions.map(ion => ({kind: 'line', x: times, y: ion.measured, colour: ion.colour, width: 1.75, label: ion.name})),
    under: painter => drawBorders(painter, peak),
    tip: (time, height) => traceTip(times, time, height, ions),
    caption: `The next likeliest placement lacks these. The library need not list them; where it does, they carry ${DECIDING_MARK} in the other plots.`,
  };
}

function siteProbabilities({confidence, residues}, sequence) {
  const name = ({number}) => (number === 0 ? 'N-term' : number > sequence.length ? 'C-term' : sequence[number - 1] + number);
  const shown = [...residues].sort((a, b) => b.probability - a.probability).slice(0, 10).sort((a, b) => b.number - a.number);
  return {
    subtitle: `Confidence in the whole placement: ${fixed(confidence, 3)}`,
    x: {label: 'Probability that the residue is modified', range: [0, 1.12]},
    y: {names: shown.map(name)},
    fixed: true,
    over: painter => shown.forEach(({probability}, place) => {
      painter.box(0, probability, place - 0.3, place + 0.3, BLUE);
      painter.text(fixed(probability, 2), probability, place, {dx: 5, align: 'left'});
    }),
  };
}

function siteErrorFigure({siteErrors}) {
  const x = siteErrors.map(point => point.confidence);
  const [claimed, measured] = ['claimed', 'measured'].map(field => siteErrors.map(point => 100 * point[field]));
  return figure({
    title: 'False localisation rate',
    show: () => ({
      x: {label: 'Lowest site confidence', range: [Math.min(0.58, x[0]), 1]},
      y: {label: 'FLR (%)', range: [0, 1.1 * Math.max(1, ...claimed, ...measured)]},
      layers: [
        {kind: 'line', x, y: claimed, colour: GREY, dash: [4, 3], label: 'By the confidences'},
        ...lineWithDots({x, y: measured, colour: BLUE, label: 'By decoy sites'}),
      ],
      tip(place) {
        const i = nearest(x, place);
        return [`${counted(siteErrors[i].rows, 'row')} from ${plain(x[i])}`, `FLR ${fixed(measured[i], 1)}% by decoy sites`];
      },
      caption: 'Decoy sites are on residues that cannot carry the modification. Near or below the dashed line, the confidences hold.',
    }),
  });
}
