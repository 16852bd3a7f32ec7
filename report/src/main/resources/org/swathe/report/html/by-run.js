// Plots with a value for each run.

const MOST_NAMED_RUNS = 60;

/** The places of the runs, and an axis that names them or, if they are many, numbers them. */
function runAxis(names) {
  const places = indices(names.length);
  const at = x => Math.max(0, Math.min(names.length - 1, Math.round(x)));
  if (names.length <= MOST_NAMED_RUNS) return {places, at, spec: namedRuns(names)};
  const x = {label: 'Run, in the order given', range: [0.5, names.length + 0.5], whole: true};
  return {places: places.map(place => place + 1), at: place => at(place - 1), spec: {x}};
}

/** Names that are many and long will slant, and need room below the plot. */
function namedRuns(names) {
  const short = shortNames(names);
  const longest = largest(short.map(name => name.length));
  const height = PLOT_HEIGHT + (longest * names.length > 45 ? Math.round(4.5 * longest) : 0);
  return {x: {names: short}, height, fixed: true};
}

const runNames = overview => overview.runs.map(run => run.figures.name);

/** Runs with a flag stand out, and a click opens the run. */
function byRun(overview, kind, y, value, write) {
  const {runs} = overview;
  const {places, at, spec} = runAxis(runNames(overview));
  const layer = (flagged, colour, label) => ({
    kind, colour, label, x: places, width: kind === 'bars' ? 0.75 : runs.length > MOST_NAMED_RUNS ? 2 : 4,
    y: runs.map(run => (run.flags.length > 0 === flagged ? value(run.figures) : null)),
  });
  return {
    ...spec,
    y,
    layers: [layer(false, BLUE), runs.some(run => run.flags.length) && layer(true, ORANGE, 'Needs a look')]
      .filter(Boolean),
    tip: x => [runs[at(x)].figures.name, write(value(runs[at(x)].figures)), ...runs[at(x)].flags],
    click: x => (location.hash = `run/${at(x) + 1}`),
  };
}

function identificationsFigure(overview) {
  const levels = [['Precursors', 'precursors'], ['Peptides', 'peptides'], ['Protein groups', 'proteinGroups']];
  return figure({
    title: 'Identifications by run',
    choices: levels.map(([label]) => label),
    show(choice) {
      const [label, field] = levels[choice];
      const y = {label, range: [0, null], whole: true};
      return {
        ...byRun(overview, 'bars', y, run => run[field], number => `${count(number)} ${label.toLowerCase()}`),
        caption: 'At 1% FDR within each run. Click a run to see its details.',
      };
    },
  });
}

const RUN_MEASURES = [
  {name: 'Signal level', label: 'Signal, relative to the usual', value: run => 1 / run.normalisation, shown: [0, 1],
    caption: 'What normalisation divided each run by; 1 throughout if it was turned off.'},
  {name: 'MS2 offset', label: 'Fragment offset (ppm)', value: run => run.ms2OffsetPpm, shown: [-1, 1],
    caption: 'Before calibration, at m/z 700 in the middle of the run.'},
  {name: 'MS1 offset', label: 'Precursor offset (ppm)', value: run => run.ms1OffsetPpm, shown: [-1, 1],
    caption: 'Before calibration, at m/z 700 in the middle of the run.'},
  {name: 'Peak width', label: 'Width at half height (s)', value: run => run.peakWidthSeconds, shown: [0],
    caption: 'Peaks widen as a column ages.'},
  {name: 'Time window', label: 'To either side (s)', value: run => run.windowSeconds, shown: [0],
    caption: 'How far from its predicted time each peptide was looked for.'},
];

function stabilityFigure(overview) {
  return figure({
    title: 'Stability',
    choices: RUN_MEASURES.map(measure => measure.name),
    show(choice) {
      const {name, label, value, shown, caption} = RUN_MEASURES[choice];
      const values = overview.runs.map(run => value(run.figures));
      if (!values.some(known)) return 'This was not measured.';
      const range = rangeOf({range: [shown[0] === 0 ? 0 : null]}, [...values, ...shown]);
      return {...byRun(overview, 'dots', {label, range}, value, v => `${name}: ${fixed(v, 2)}`), caption};
    },
  });
}
