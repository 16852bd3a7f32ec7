// Plots with a value for each run.

const MOST_NAMED_RUNS = 60;

/** The places of the runs, and an axis that names them or, if they are many, numbers them. */
function runAxis(names, label = 'Run, in the order given') {
  const places = indices(names.length);
  const at = x => Math.max(0, Math.min(names.length - 1, Math.round(x)));
  if (names.length <= MOST_NAMED_RUNS) return {places, at, spec: namedRuns(names)};
  const x = {label, range: [0, 1.03 * names.length], whole: true};
  return {places: places.map(place => place + 1), at: place => at(place - 1), spec: {x}};
}

/** Names that are many and long will slant, and need room below the plot. */
function namedRuns(names) {
  const short = shortNames(names);
  const longest = largest(short.map(name => name.length));
  const height = PLOT_HEIGHT + (longest * names.length > 45 ? Math.round(4.5 * longest) : 0);
  return {x: {names: short}, height, fixed: true};
}

/** Many bars would run together, and hide a low one. */
function runMarks(kind, runCount) {
  if (runCount > MOST_NAMED_RUNS) return {kind: 'dots', width: 2};
  return {kind, width: kind === 'bars' ? 0.75 : 4};
}

const runNames = overview => overview.runs.map(run => run.figures.name);

/** Runs with a flag stand out, and a click opens the run. */
function byRun(overview, kind, y, value, write) {
  const order = overview.order.length ? overview.order : indices(overview.runs.length);
  const runs = order.map(column => ({...overview.runs[column], column}));
  const {places, at, spec} = runAxis(runs.map(run => run.figures.name), overview.order.length ? 'Run, in the order of acquisition' : undefined);
  const values = runs.map(run => value(run.figures, run.column));
  const many = runs.length > MOST_NAMED_RUNS;
  // Several runs then share a pixel, and the height tells them apart.
  const pointed = (x, height) => (many ? Math.max(0, nearestPoint(places, values, x, height)) : at(x));
  const layer = (flagged, colour, label) => ({
    ...runMarks(kind, runs.length), ...(many && flagged && {width: 4}), colour, label, x: places,
    y: runs.map((run, i) => (run.flags.length > 0 === flagged ? values[i] : null)),
  });
  return {
    ...spec,
    y,
    layers: [layer(false, BLUE), runs.some(run => run.flags.length) && layer(true, ORANGE, 'Needs a look')]
      .filter(Boolean),
    tip(...place) {
      const i = pointed(...place);
      return [runs[i].figures.name, write(values[i]), runs[i].acquired.replace('T', ' '), ...runs[i].flags];
    },
    click: (...place) => (location.hash = `run/${order[pointed(...place)] + 1}`),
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
        caption: 'At 1% FDR within each run.',
      };
    },
  });
}

/** `shown` is in view whatever the values, so that a tiny spread does not look large. */
const RUN_MEASURES = [
  {title: 'Signal', label: 'Relative to the median run', values: [run => run.signal], shown: [0, 1.2],
    caption: 'Of the same precursors, before normalisation.'},
  {title: 'Mass drift', label: 'Offset (ppm)', choices: ['MS2', 'MS1'], values: [run => run.ms2OffsetPpm, run => run.ms1OffsetPpm],
    shown: [-2, 2], caption: 'Before calibration, at m/z 700 in the middle of the run.'},
  {title: 'RT drift', label: 'Seconds', choices: ['Shift', 'Window'], values: [run => run.rtShiftSeconds, run => run.windowSeconds],
    shown: [-5, 5], caption: 'Shift: of the peaks from their medians over the runs. Window: how far from its predicted RT each was sought.'},
  {title: 'Peak width', label: 'At half height (s)', values: [run => run.peakWidthSeconds], shown: [0],
    caption: 'Peaks widen as a column ages.'},
];

function measureFigure(overview, {title, label, choices, values, shown, caption}) {
  return figure({
    title, choices,
    show(choice) {
      const all = overview.runs.map(run => values[choice](run.figures));
      if (!all.some(known)) return 'This was not measured.';
      const range = rangeOf({range: [shown[0] === 0 ? 0 : null]}, [...all, ...shown]);
      return {...byRun(overview, 'dots', {label, range}, values[choice], value => `${label}: ${fixed(value, 2)}`), caption};
    },
  });
}

function missingFigure(overview) {
  const kinds = agreements(overview);
  return figure({
    title: 'Missing values',
    choices: kinds.map(kind => kind.name),
    show(choice) {
      const {missingByRun, byRunsSeen} = kinds[choice];
      if (!sum(byRunsSeen)) return 'Nothing was quantified.';
      const share = column => 100 * missingByRun[column] / sum(byRunsSeen);
      const y = {label: 'Missing (%)', range: [0, 1.06 * largest([5, ...missingByRun.map((_, column) => share(column))])]};
      return {
        ...byRun(overview, 'bars', y, (_, column) => share(column), value => `${fixed(value, 1)}% missing`),
        caption: 'The run’s empty cells in the matrix.',
      };
    },
  });
}
