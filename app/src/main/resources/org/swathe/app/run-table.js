// The runs of a search: whether each can be read, and what sample it is.

const DESIGN_COLUMNS = [
  {key: 'condition', head: 'Condition'},
  {key: 'subject', head: 'Subject'},
  {key: 'batch', head: 'Batch'},
];

/** Few enough that answers come steadily. */
const RUNS_CHECKED_AT_ONCE = 4;

/** The form's runs are changed in place, and then `onChange` is called. */
function runTable(getForm, onChange, onChecked) {
  const checks = new Map();
  const marks = new Map();
  const body = el('div');
  const remark = el('p.error', {'aria-live': 'polite'});
  const add = button('.plain', 'Add runs…', addRuns, {id: 'add-runs'});
  const guess = button('.plain', 'Conditions from names', guessConditions, {id: 'guess'});
  const clear = button('.plain', 'Remove all', () => change([]));
  const runs = () => getForm().runs;
  let checking = false;

  async function addRuns() {
    const known = new Set(runs().map(run => run.path));
    const paths = await pick('RUNS', 'Choose runs');
    paths.forEach(path => checks.delete(path));
    change([...runs(), ...paths.filter(path => !known.has(path)).map(path => ({path}))]);
  }

  function change(changed) {
    getForm().runs = changed;
    draw();
    add.focus();
    onChange();
  }

  /** A name without its extension and its last number, and without what all names share. */
  function guessConditions() {
    const stems = runs().map(run => lastName(run.path).replace(/\.\w+(\.(gz|bz2|zstd?))?$/, ''));
    const words = stems.map(stem => stem.replace(/([_\-. ]+(rep|r)?)?\d+$/i, '').split(/[_\-. ]+/));
    const shared = word => words.every(others => others.includes(word));
    runs().forEach((run, i) => (run.condition = words[i].filter(word => !shared(word)).join('_') || words[i].join('_')));
    draw();
    onChange();
  }

  function cell({key, head}, run) {
    const input = el('input', {
      value: run[key] ?? '',
      name: key,
      autocomplete: 'off',
      'aria-label': `${head} of ${lastName(run.path)}`,
      oninput: () => {
        run[key] = input.value;
        onChange();
      },
      onkeydown: event => {
        const step = {Enter: 1, ArrowDown: 1, ArrowUp: -1}[event.key];
        if (step) body.querySelectorAll(`[name=${key}]`)[runs().indexOf(run) + step]?.focus();
      },
      onpaste: event => paste(event, key, run),
    });
    return input;
  }

  /** Cells from a spreadsheet fill the table down and to the right. */
  function paste(event, key, first) {
    const text = event.clipboardData.getData('text').replace(/\r?\n$/, '');
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    const columns = DESIGN_COLUMNS.slice(DESIGN_COLUMNS.findIndex(column => column.key === key));
    const below = runs().slice(runs().indexOf(first));
    text.split(/\r?\n/).slice(0, below.length).forEach((line, row) =>
      line.split('\t').slice(0, columns.length).forEach((value, i) => (below[row][columns[i].key] = value)));
    draw();
    body.querySelectorAll(`[name=${key}]`)[runs().indexOf(first)].focus();
    onChange();
  }

  function draw() {
    marks.clear();
    runs().forEach(run => marks.set(run.path, {badge: el('span'), reason: el('p.error')}));
    const remove = run => button('.remove', '✕', () => change(runs().filter(other => other !== run)),
      {'aria-label': `Remove ${lastName(run.path)}`, title: 'Remove from this search'});
    const columns = [
      {head: 'Run', words: true, cell: run => [el('span', {title: run.path}, lastName(run.path)), marks.get(run.path).reason]},
      {head: 'File', words: true, cell: run => marks.get(run.path).badge},
      ...DESIGN_COLUMNS.map(column => ({head: `${column.head} (optional)`, words: true, cell: run => cell(column, run)})),
      {head: '', cell: remove},
    ];
    fill(body, runs().length
      ? [table(columns, runs()), el('p.help', {},
        'The report compares the conditions, against one named “control” if there is one. Runs of one subject are ' +
        'technical replicates within a condition, and paired across conditions. Cells can be pasted from a spreadsheet.')]
      : el('p.help', {}, 'Thermo .raw files, timsTOF .d folders, or mzML. ' +
        'Add all the runs of the experiment, so that they are quantified together.'));
    guess.hidden = clear.hidden = runs().length < 2;
    runs().forEach(run => mark(run.path));
  }

  function mark(path) {
    const check = checks.get(path);
    const parts = marks.get(path);
    if (!parts) return;
    parts.badge.className = check ? `badge ${check.usable ? 'good' : 'bad'}` : 'muted';
    parts.badge.textContent = !check ? 'checking…' : check.usable ? '✓ readable' : '✕ unusable';
    parts.reason.textContent = check?.usable === false ? inWords(check.text.replace(path, lastName(path))) : '';
  }

  /** What failed is looked at again, because an option may have mended it. */
  async function check() {
    if (checking) return;
    checking = true;
    const seen = new Set();
    const next = () => runs().filter(run => !seen.has(run.path) && !checks.get(run.path)?.usable).slice(0, RUNS_CHECKED_AT_ONCE);
    try {
      for (let some = next(); some.length; some = next()) {
        const answers = await ask('check-runs', {runs: some, options: getForm().options});
        some.forEach(({path}, i) => {
          seen.add(path);
          checks.set(path, answers[i]);
          mark(path);
        });
        onChecked();
      }
    } finally {
      checking = false;
    }
  }

  return {
    element: el('div.runs', {}, el('div.row', {}, add, guess, clear), body, remark),
    draw,
    check,
    focus: () => add.focus(),
    remark: text => (remark.textContent = text),
    unusable: () => runs().filter(run => checks.get(run.path)?.usable === false).length,
  };
}
