// The headline numbers, and a verdict on each run.

function headline(overview) {
  const {runs, failures, precursorAgreement: agreement} = overview;
  const worrying = runs.filter(run => run.flags.length).length + failures.length;
  const all = runs.length + failures.length;
  const scope = runs.length > 1 ? 'at 1% FDR over all runs' : 'at 1% FDR';
  const error = overview.entrapment.find(point => point.claimed === 0.01);
  return el('div.tiles', {},
    tile(count(all), all > 1 ? 'runs' : 'run',
      !worrying ? 'nothing odd was found'
        : `${all > 1 ? count(worrying) : 'it'} need${worrying > 1 ? '' : 's'} a look`),
    tile(count(overview.precursors), 'precursors', scope),
    tile(count(overview.proteinGroups), 'protein groups', scope),
    runs.length > 1 && overview.precursors > 0 &&
      tile(percent(agreement.byRunsSeen.at(-1) / overview.precursors), 'of precursors in every run',
        overview.secondPass ? 'with match between runs' : 'without match between runs'),
    known(agreement.medianCv) &&
      tile(percent(agreement.medianCv / 100, 1), 'median precursor CV', cvScope(overview)),
    error && tile(percent(error.measured, 2), 'FDP by entrapment', 'at an FDR of 1%'));
}

const cvScope = overview => (overview.conditions.length ? 'within conditions' : 'over all runs, whatever their sample');

function verdict({figures, flags}) {
  const [style, words] =
    figures.failed ? ['bad', 'Failed']
    : figures.precursors === 0 ? ['bad', 'Nothing found']
    : flags.length ? ['odd', 'Needs a look']
    : ['good', 'Looks good'];
  return [el('span.badge.' + style, {}, words), flags.map(flag => el('p', {}, flag))];
}

/** Beyond this many runs the table scrolls, so those with a flag go first. */
const RUNS_IN_VIEW = 12;

const OFFSET_HELP = 'Before calibration, at m/z 700 in the middle of the run';

function verdictTable(overview) {
  const rows = [
    ...overview.failures.map(({name, message}) => ({figures: {name, failed: true}, flags: [message]})),
    ...overview.runs.map((run, column) => ({...run, column})),
  ];
  if (rows.length > RUNS_IN_VIEW) rows.sort((a, b) => Boolean(b.flags.length) - Boolean(a.flags.length));
  const link = ({figures: {name}, column}) =>
    (known(column) ? el('a.run', {href: `#run/${column + 1}`}, name) : el('span.run', {}, name));
  const number = (head, help, write) => ({head, help, cell: row => write(row.figures)});
  return table([
    {head: 'Run', words: true, cell: link},
    {head: 'Verdict', words: true, cell: verdict},
    number('Precursors', 'At 1% FDR within the run', run => count(run.precursors)),
    number('Peptides', 'At 1% FDR within the run', run => count(run.peptides)),
    number('Protein groups', 'At 1% FDR within the run', run => count(run.proteinGroups)),
    number('MS1 offset', OFFSET_HELP, run => unit(signed(run.ms1OffsetPpm, 1), 'ppm')),
    number('MS2 offset', OFFSET_HELP, run => unit(signed(run.ms2OffsetPpm, 1), 'ppm')),
    number('Peak width', 'The median at half height', run => unit(fixed(run.peakWidthSeconds, 1), 's')),
    number('Points per peak', 'The median, between the peak boundaries', run => count(run.pointsPerPeak)),
  ], rows);
}
