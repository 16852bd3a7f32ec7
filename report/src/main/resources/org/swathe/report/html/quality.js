// The first view: the verdicts, the runs side by side, and one run in detail.

const LIBRARY_FREE = 'A database search of the runs made the library and sets a floor under the q-values. ' +
  'The plots show the targeted search that followed, so its times fit by construction.';

class QualityView {
  constructor(overview) {
    this.overview = overview;
    const several = overview.runs.length > 1;
    const entrapment = overview.entrapment.length > 0 && entrapmentFigure(overview);
    const sites = overview.siteErrors.length > 0 && siteErrorFigure(overview);
    this.plots = el('div');
    this.menu = several && chooser('Run', runNames(overview), 0, column => this.showRun(column));
    this.details = el('section', {},
      el('div.heading', {}, el('h2', {}, several ? 'One run in detail' : 'The run in detail'), this.menu),
      this.plots);
    // With one run there is nothing to compare, and the error checks go with its other plots.
    this.extra = !several && [entrapment, sites];
    this.element = el('main.sheet', {},
      headline(overview),
      section(several ? 'How the runs went' : 'How the run went', verdictTable(overview)),
      several && section('The runs side by side',
        el('p.remarks', {}, overview.order.length ? 'In the order of acquisition. ' : 'In the order given: the files do not tell when they were acquired. ',
          'Click a run for its details.'),
        el('div.plots', {}, identificationsFigure(overview), RUN_MEASURES.map(measure => measureFigure(overview, measure)), missingFigure(overview))),
      several && section('How the runs agree', el('div.plots', {},
        [pcaFigure, correlationFigure, overview.conditions.length > 0 && conditionCvFigure, cvFigure, completenessFigure]
          .filter(Boolean).map(make => make(overview)),
        entrapment, sites)),
      this.details);
    this.showRun(0);
  }

  async showRun(column) {
    this.column = column;
    if (this.menu) this.menu.selectedIndex = column;
    const run = this.overview.runs[column].figures;
    const content = await part(`run-${column}/detail`).then(detail => this.runContent(run, detail), problem);
    if (this.column === column) fill(this.plots, content);
  }

  runContent(run, detail) {
    const {passing, failing} = detail.scores;
    const {secondPass, libraryFree} = this.overview;
    // One kind of target, or one bar, would flatten the rest.
    const lopsided = sum(passing.counts) < sum(failing.counts) / 5 || largest(passing.counts) > sum(passing.counts) / 2;
    const families = hasFamilies(detail);
    const figures = [
      {title: 'Target and decoy scores', choices: ['Linear', 'Log'],
        firstChoice: lopsided ? 1 : 0,
        show: choice => scoreDistributions(detail, choice === 1, secondPass || libraryFree)},
      {title: 'Identifications against q-value', show: () => identificationsByQ(detail)},
      {title: 'Which scores mattered', choices: families ? ['Families', 'Single'] : undefined,
        show: choice => scoreImportance(detail, run.classifier, families && choice === 0)},
      {title: 'Retention time fit', choices: ['Fit', 'Deviation'], show: choice => retentionFit(detail, choice === 1)},
      {title: 'Mass error', choices: ['Distribution', 'Over time'],
        show: choice => massErrorsAbsent(detail) ?? [massErrors, massDrift][choice](detail)},
      {title: 'Points per peak', show: () => pointsPerPeak(detail)},
    ];
    return [
      el('p.remarks', {}, [libraryFree && LIBRARY_FREE, runSettings(run, secondPass), ...run.notes].filter(Boolean).join(' ')),
      el('div.plots', {}, figures.map(options => figure({...options, subject: run.name})), this.extra),
    ];
  }
}

function runSettings(run, secondPass) {
  const searched = secondPass
    ? `Match between runs looked for ${counted(run.searched, 'precursor')} from the first pass`
    : `The search looked for ${counted(run.searched, 'precursor')}`;
  const time = known(run.windowSeconds) ? `, up to ${count(run.windowSeconds)} s from the predicted RT` : '';
  return `${searched}, within ${tolerance(run.ms2Tolerance)} in MS2 and ` +
    `${tolerance(run.ms1Tolerance)} in MS1${time}.` +
    (run.anchors ? ` The calibration rests on ${counted(run.anchors, 'precursor')}.` : '') +
    (known(run.cycleSeconds) ? ` A cycle takes ${fixed(run.cycleSeconds, 1)} s.` : '');
}
