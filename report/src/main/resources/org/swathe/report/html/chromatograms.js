// A peak's fragment traces above its precursor's isotopes.

const ISOTOPE_COLOURS = ['#1d2733', '#66778a', '#aab6c3'];
const BORDER_SHADE = '#2f6fba12';
const PASSING_Q = Math.fround(0.01);

const borderPoints = ({traces: {times}, start = times[0], stop = times.at(-1)}) => [start, stop].map(time => nearest(times, time));

/** The heights that show the peak itself well, even beside a far taller neighbour. */
function peakHeights(peak) {
  const [first, last] = borderPoints(peak);
  const inside = trace => trace.slice(first, last + 1);
  const height = (own, all) => {
    const apex = largest(own.flatMap(inside));
    const tallest = largest(all.flat());
    return 1.12 * (apex > 0 ? Math.max(apex, Math.min(tallest, 1.6 * apex)) : Math.max(1, tallest));
  };
  const {fragments, isotopes} = peak.traces;
  return {
    fragments: height(fragments.map(f => f.corrected ?? f.measured), fragments.map(f => f.measured)),
    isotopes: height(isotopes, isotopes),
  };
}

function fullHeights({traces}) {
  const height = all => 1.12 * Math.max(1, largest(all.flat()));
  return {fragments: height(traces.fragments.map(f => f.measured)), isotopes: height(traces.isotopes)};
}

/** The plots of one peak, to be stacked. `small` ones have a heading and no axis labels. */
function chromatogramPlots(precursor, peak, heights, small) {
  const {times, fragments, isotopes} = peak.traces;
  const range = times.length > 1 ? [times[0], times.at(-1)] : [times[0] - 0.1, times[0] + 0.1];
  const x = {label: small ? undefined : 'Retention time (min)', range, space: small ? 40 : 60};
  const y = (label, top) => ({label: small ? undefined : label, range: [0, top], format: compact, size: 40});
  const line = {kind: 'line', x: times, width: small ? 1.3 : 1.75};
  const ions = fragments.map((traces, f) => ({...markedIfDeciding(precursor.fragments[f], peak), ...traces}));
  const [upper, lower] = small ? [128, 70] : [205, 115];
  const common = {fixed: true, under: painter => drawBorders(painter, peak)};
  const lanes = [{
    ...common,
    height: isotopes.length ? upper : upper + lower,
    heading: small?.heading,
    x: {...x, hidden: isotopes.length > 0},
    y: y('Fragments', heights.fragments),
    layers: ions.map(ion => ({...line, y: ion.measured, colour: ion.colour, label: ionLabel(ion)})),
    over(painter) {
      ions.filter(ion => ion.corrected).forEach(ion => drawCorrection(painter, peak, ion, line.width));
      if (!small) labelPrediction(painter, peak);
    },
    keys: [
      known(peak.start) && {kind: 'bars', colour: '#2f6fba30', label: 'Peak boundaries'},
      known(peak.predicted) && {colour: MUTED, dash: [2, 3], label: 'Predicted RT'},
      ions.some(ion => ion.corrected) && {colour: INK, dash: [4, 2], label: 'Without interference'},
    ],
    tip: (time, height) => traceTip(times, time, height, ions),
  }];
  if (isotopes.length) {
    const named = isotopes.map((measured, i) => ({measured, name: i ? `M+${i}` : 'M'}));
    const silent = largest(isotopes.flat()) === 0;
    lanes.push({
      ...common,
      height: lower,
      x,
      y: {...y('MS1', heights.isotopes), splits: silent ? [] : [0, Number((0.75 * heights.isotopes).toPrecision(1))]},
      over: painter => silent && painter.text('no signal', painter.right, painter.top, {align: 'right', dy: 10}),
      layers: named.map(({measured, name}, i) =>
        ({...line, y: measured, colour: ISOTOPE_COLOURS[Math.min(i, 2)], label: name})),
      tip: (time, height) => traceTip(times, time, height, named),
    });
  }
  return lanes;
}

const ionLabel = ion => (ion.name === '?' ? fixed(ion.mz, 2) : ion.name);

function drawBorders(painter, {start, stop, predicted}) {
  if (known(start)) {
    painter.box(start, stop, painter.bottom, painter.top, BORDER_SHADE);
    [start, stop].forEach(boundary => painter.upright(boundary, PALE_BLUE));
  }
  painter.level(0, GREY);
  if (known(predicted)) painter.upright(predicted, MUTED, 1.25, [2, 3]);
}

/** A prediction beyond the traces is pointed to. */
function labelPrediction(painter, {predicted}) {
  const words = `predicted ${fixed(predicted, 2)}`;
  const {left, right, top} = painter;
  if (predicted < left) painter.text('← ' + words, left, top, {align: 'left', dx: 4, dy: 8});
  if (predicted > right) painter.text(words + ' →', right, top, {align: 'right', dx: -4, dy: 8});
}

/** Shades what was taken away. Packing rounds each trace's square root to 1/255 of its tallest. */
function drawCorrection(painter, peak, {measured, corrected, colour}, width) {
  const {times} = peak.traces;
  const [first, last] = borderPoints(peak);
  const tallest = Math.max(largest(measured), largest(corrected));
  const changed = p => Math.abs(Math.sqrt(measured[p]) - Math.sqrt(corrected[p])) > Math.sqrt(tallest) / 128;
  for (let from = first; from <= last; from++) {
    if (!changed(from)) continue;
    let to = from;
    while (changed(to + 1)) to++;
    const stretch = values => values.slice(Math.max(first, from - 1), Math.min(last, to + 1) + 1);
    painter.between(stretch(times), stretch(corrected), stretch(measured), colour + '2a');
    painter.line(stretch(times.map((time, p) => [time, corrected[p]])), colour, width, [4, 2]);
    from = to;
  }
}

function traceTip(times, time, height, ions) {
  const point = nearest(times, time);
  const ion = ions[nearest(ions.map(one => one.measured[point]), height)];
  if (!ion) return null;
  const [measured, corrected] = [ion.measured[point], ion.corrected?.[point]];
  return [
    ion.name + (ion.mz ? ` · m/z ${fixed(ion.mz, 4)}` : ''),
    `${compact(measured)} at ${fixed(times[point], 2)} min`,
    corrected < 0.95 * measured && `${compact(corrected)} without interference`,
  ];
}

/** Takes the place of a small pair of plots. */
function emptyPanel(heading, words) {
  return {
    height: 198, heading, fixed: true,
    x: {range: [0, 1], splits: []},
    y: {range: [0, 1], splits: [], size: 40},
    over: painter => painter.text(words, 0.5, 0.5, {size: 12}),
  };
}
