// The list of searches, and one search: its progress, and then its results.

const STATES = {
  QUEUED: ['', 'Waiting'], RUNNING: ['busy', 'Searching'], STOPPED: ['odd', 'Stopped'],
  FAILED: ['bad', '✕ Failed'], FINISHED: ['good', '✓ Finished'],
};
const STEPS = {WAITING: '–', DONE: '✓ done', STORED: '✓ kept from before', LEFT_OUT: '✕ left out'};
const FILES = {
  'protein-matrix.tsv': 'Protein amounts by run',
  'differential-abundance.tsv': 'Proteins compared between conditions',
  'site-matrix.tsv': 'Modified sites’ amounts by run',
  'ratio-matrix.tsv': 'Ratios of label channels by run',
  'gene-matrix.tsv': 'Gene amounts by run',
  'peptide-matrix.tsv': 'Peptide amounts by run',
  'precursor-matrix.tsv': 'Precursor amounts by run',
  'report.tsv': 'Every precursor in every run',
  'methods.txt': 'A paragraph for your paper',
  'search.log': 'What was done, with every warning',
};

const stateBadge = state => el(`span.badge.${STATES[state][0]}`, {}, STATES[state][1]);
const when = millis => new Date(millis).toLocaleString([], {dateStyle: 'medium', timeStyle: 'short'});

function duration(seconds) {
  const minutes = Math.round(seconds / 60);
  if (seconds < 60) return `${seconds} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** Redraws only what has changed, so that focus and selections last while a search runs. */
function refill(element, value, draw) {
  const text = JSON.stringify(value);
  if (element.shows === text) return;
  element.shows = text;
  const hadFocus = element.contains(document.activeElement);
  const scrolled = element.querySelector('.scroller')?.scrollTop;
  fill(element, draw());
  if (scrolled) element.querySelector('.scroller')?.scrollTo(0, scrolled);
  if (hadFocus) element.querySelector('a, button')?.focus();
}

function listView() {
  const element = el('main.sheet');
  const columns = [
    {head: 'Results in', words: true, cell: row => [el('a', {href: `#search/${row.id}`}, lastName(row.folder)), el('p.muted', {}, row.folder)]},
    {head: 'Runs', cell: row => count(row.runs)},
    {head: 'Submitted', words: true, cell: row => when(row.submittedMillis)},
    {head: 'State', words: true, cell: row => stateBadge(row.state)},
  ];
  return {
    element,
    update: rows => refill(element, rows, () => [
      el('div.heading', {}, el('h2', {}, 'Searches')),
      rows.length ? table(columns, rows) : el('p', {}, 'There are none yet. ', el('a', {href: '#new'}, 'Set up a search.')),
    ]),
  };
}

function searchView(id, onReuse) {
  const [head, actions, standing, runs, command] = ['.heading', '.row', '', '', ''].map(style => el('div' + style));
  const messages = el('pre');
  const place = el('p.help');
  const outdated = el('p.error');
  const element = el('main.sheet.search', {}, el('div.top', {}, head, actions), place, outdated, standing, runs,
    el('details.card.part', {open: true}, el('summary', {}, 'Notes and warnings'), messages),
    el('details.card.part', {}, el('summary', {}, 'The same as a command'), command));
  const address = name => `results/${id}/${name}`;
  const act = action => async () => show(await ask(action, {id}));

  async function forget() {
    if (!await confirmed('Take this search off the list? Its results stay in their folder.', 'Take off')) return;
    await ask('forget', {id});
    location.hash = 'searches';
  }

  function buttons({state, form}, files) {
    if (state === 'RUNNING' || state === 'QUEUED') return button('.plain', 'Stop', act('stop'), {id: 'stop'});
    return [
      state !== 'FINISHED' && button('.primary', state === 'FAILED' ? 'Try again' : 'Resume', act('resume'), {id: 'resume'}),
      state === 'FINISHED' && files.includes('report.html') &&
        el('a.primary', {href: address('report.html'), target: '_blank', id: 'report'}, 'Open the report'),
      files.length > 0 && button('.plain', 'Show the folder', () => ask('show-folder', {id})),
      button('.plain', 'Copy to a new search', () => onReuse(form), {id: 'reuse'}),
      button('.plain', 'Take off the list', forget),
    ];
  }

  function progress({runs: rows, stage, stageShare, seconds, secondsLeft}) {
    const steps = rows.flatMap(run => run.steps);
    const done = steps.filter(step => step !== 'WAITING' && step !== 'RUNNING').length + (steps.includes('RUNNING') ? stageShare ?? 0 : 0);
    const left = secondsLeft ? `about ${duration(secondsLeft)} left`
      : steps.length && done === steps.length ? 'nearly done' : 'the time left is not known yet';
    return [
      el('p.now', {}, el('b', {}, stage || 'Starting'), el('span', {}, `${duration(seconds)} so far; ${left}`)),
      el('progress', {max: steps.length + 0.5, value: done, 'aria-label': 'The whole search'}),
      el('p.help', {}, 'You can close this tab: the search goes on as long as Swathe runs. Start Swathe again to come back.'),
    ];
  }

  function fileLinks(files) {
    const link = name => el('a', {href: address(name), target: '_blank'}, name);
    const others = files.filter(name => !(name in FILES) && name !== 'report.html');
    return el('div.files', {},
      Object.keys(FILES).filter(name => files.includes(name)).map(name => el('p', {}, link(name), el('span.muted', {}, FILES[name]))),
      others.length > 0 && el('p.others', {}, others.map(link)));
  }

  function describe({state, status}, files) {
    if (state === 'QUEUED') return 'This search starts when those before it have ended.';
    if (state === 'RUNNING') return progress(status);
    if (state === 'STOPPED') return 'Stopped. Resume goes on after the last run that was finished.';
    if (state === 'FAILED') return [el('pre.error', {role: 'alert'}, inWords(status.outcome.error)), fileLinks(files.filter(name => name === 'search.log'))];
    if (!files.length) return el('p.error', {}, 'The results are no longer in their folder.');
    return el('div.columns', {}, el('pre', {tabIndex: 0}, status.outcome.summary), fileLinks(files));
  }

  function runRows({state, status}) {
    const stepText = step => (step !== 'RUNNING' ? STEPS[step] : state !== 'RUNNING' ? 'cut short'
      : el('span.badge.busy', {}, status.stage.replace(/^Reading .*/, 'Reading') + (known(status.stageShare) ? `, ${percent(status.stageShare)}` : '')));
    return state !== 'FINISHED' && status.runs.length > 0 && table([
      {head: 'Run', words: true, cell: run => run.name},
      ...status.passes.map((head, pass) => ({head, words: true, cell: run => stepText(run.steps[pass])})),
    ], status.runs);
  }

  function show({search, files}) {
    const {state, status, form} = search;
    const [folder] = form.options['--out'];
    const troubled = state === 'FINISHED' && status.outcome.exitStatus !== 0;
    refill(head, state, () => [el('h2', {}, lastName(folder)), stateBadge(state),
      troubled && el('span.badge.odd', {}, 'Runs were left out'),
      el('span.muted', {}, `${counted(form.runs.length, 'run')}, ${when(search.submittedMillis)}`)]);
    refill(place, folder, () => folder);
    refill(actions, [state, files], () => buttons(search, files));
    refill(standing, [state, status, files], () => el('div.card.part.standing', {}, describe(search, files)));
    refill(runs, [state, status], () => runRows(search));
    refill(messages, status.messages, () => status.messages.join('\n') || 'None so far.');
    refill(command, search.command, () => commandBox(search.command));
  }

  async function update(rows) {
    const own = rows.find(row => row.id === id);
    const replaced = own?.state === 'FINISHED' && rows.some(row => row.id > id && row.folder === own.folder && row.state === 'FINISHED');
    refill(outdated, replaced, () => replaced && 'A later search has written to this folder: the report and the files are its own.');
    show(await ask('search', {id}));
  }

  return {element, update};
}
