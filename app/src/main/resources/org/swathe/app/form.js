// The view that sets up a search. The app keeps the form at each change, and checks it.

const PAUSE_MILLIS = 250;
const INPUT_OPTIONS = ['--library', '--fasta'];

function formView({options, presets, form: kept}) {
  let form = kept;
  let verdict;
  let timer;
  let changes = 0;
  const fileChecks = new Map();
  const runs = runTable(() => form, onRunsChanged, show);
  const fields = new Map(options.map(option => [option.name, field(option, values => set(option.name, values))]));
  const radios = presets.map(preset => el('input', {type: 'radio', name: 'preset', onchange: () => apply(preset)}));
  const presetRemark = el('p.error', {id: 'preset-remark', 'aria-live': 'polite'});
  const command = commandBox('');
  const designNote = el('p.help', {}, 'The file after --design is the table of runs. It is written when the search starts here.');
  const state = el('p', {'aria-live': 'polite'});
  const search = button('.primary', 'Search', submit, {id: 'search'});
  const valuesOf = name => form.options[name] ?? [];
  const presetOptions = [...new Set(presets.flatMap(preset => Object.keys(preset.options)))];

  function set(name, values) {
    form.options[name] = values;
    changed();
  }

  function apply(preset) {
    for (const name of presetOptions) {
      form.options[name] = preset.options[name] ?? [];
      fields.get(name).set(valuesOf(name));
    }
    changed();
  }

  /** The first runs suggest where the results go. */
  function onRunsChanged() {
    if (form.runs.length && !('--out' in form.options)) {
      form.options['--out'] = [form.runs[0].path.replace(/[^\\/]*$/, 'swathe-results')];
      fields.get('--out').set(valuesOf('--out'));
    }
    changed();
  }

  function changed() {
    ask('keep', form);
    changes++;
    clearTimeout(timer);
    timer = setTimeout(check, PAUSE_MILLIS);
  }

  async function check() {
    const asked = changes;
    const answer = await ask('check', form);
    if (asked !== changes) return;
    verdict = answer;
    runs.check();
    options.filter(option => option.kind === 'FILE').forEach(({name}) => valuesOf(name).forEach(path => checkFile(name, path)));
    show();
  }

  /** A file that failed may have been mended since. */
  async function checkFile(option, path) {
    const key = option + path;
    if (fileChecks.get(key)?.usable) return;
    if (!fileChecks.has(key)) fileChecks.set(key, {usable: true, text: 'Checking…'});
    fileChecks.set(key, await ask('check-file', {option, path}));
    show();
  }

  function remarkOn(name) {
    const checks = valuesOf(name).map(path => fileChecks.get(name + path)).filter(Boolean);
    const error = verdict.errors[name] ?? checks.find(({usable}) => !usable)?.text;
    if (error) return {bad: true, text: inWords(valuesOf(name).reduce((text, path) => text.replace(path, lastName(path)), error))};
    if (name === '--out' && verdict.replaces) return {bad: false, text: 'This folder holds an earlier search, whose tables will be replaced.'};
    return {bad: false, text: checks.map(({text}) => text).filter(Boolean).join('; ')};
  }

  /** The fields that stand in the way of a search, from the top. */
  function faults() {
    const ofRuns = verdict.errors.runs || runs.unusable() ? [{title: 'Runs', target: runs}] : [];
    const inOrder = [...INPUT_OPTIONS, '--out', ...folds.flatMap(fold => fold.names)];
    return [...ofRuns, ...inOrder.filter(name => remarkOn(name).bad).map(name => ({title: titleOf(name), target: fields.get(name)}))];
  }

  function goTo({target}) {
    target.element.closest('details')?.setAttribute('open', '');
    target.focus();
    target.element.scrollIntoView({block: 'center'});
  }

  function show() {
    if (!verdict) return;
    fields.forEach((one, name) => one.remark(remarkOn(name).text, remarkOn(name).bad));
    runs.remark(inWords(verdict.errors.runs ?? ''));
    presets.forEach((preset, i) =>
      (radios[i].checked = presetOptions.every(name => String(valuesOf(name)) === String(preset.options[name] ?? []))));
    const refused = presets.some((preset, i) => radios[i].checked && Object.keys(preset.options).some(name => verdict.errors[name]));
    presetRemark.textContent = refused && valuesOf('--library').length
      ? `A library brings its own peptides and modifications. Leave it out, or choose “${presets[0].name}”.` : '';
    folds.forEach(({names, counter}) => {
      const given = names.filter(name => valuesOf(name).length).map(titleOf);
      counter.textContent = given.length ? `set: ${given.join(', ')}` : '';
    });
    command.firstChild.textContent = verdict.command;
    designNote.hidden = !form.runs.some(run => run.condition);
    const found = faults();
    const ready = !found.length && !verdict.missing.length;
    search.setAttribute('aria-disabled', !ready);
    if (found.length) fill(state, el('span.error', {}, 'Please correct:'), found.map(fault => button('.link', fault.title, () => goTo(fault))));
    else if (!ready) fill(state, `Still to choose: ${verdict.missing.join('; ')}.`);
    else fill(state, `Ready to search ${counted(form.runs.length, 'run')}.`);
  }

  async function submit() {
    clearTimeout(timer);
    await check();
    if (faults().length) return goTo(faults()[0]);
    if (verdict.missing.length) return goTo({target: form.runs.length ? fields.get(valuesOf('--out').length ? '--library' : '--out') : runs});
    const {search: {id}} = await ask('submit', form);
    load({runs: form.runs, options: {...form.options, '--out': []}});
    location.hash = `search/${id}`;
  }

  function load(other) {
    form = structuredClone(other);
    fields.forEach((one, name) => one.set(valuesOf(name)));
    // An option of another version has no field to take it out by.
    Object.keys(form.options).filter(name => !fields.has(name)).forEach(name => delete form.options[name]);
    runs.draw();
    changed();
  }

  const elements = names => names.map(name => fields.get(name).element);
  const inSection = title => options.filter(option => option.section === title).map(option => option.name);
  const folds = [...new Set(options.map(option => option.section))].map(title => ({
    title: title || 'General',
    names: inSection(title).filter(name => ![...INPUT_OPTIONS, '--out'].includes(name)),
    counter: el('small.muted'),
  }));
  const step = (title, ...content) => el('section.card.part', {}, el('h2', {}, title), content);
  const element = el('main.setup', {},
    el('div.columns', {},
      el('div', {}, step('1. Runs', runs.element)),
      el('div', {},
        step('2. What to look for', el('p.help', {}, 'A library, a FASTA file, or both.'), elements(INPUT_OPTIONS)),
        step('3. Results', elements(['--out'])),
        step('4. Kind of sample', el('div', {role: 'radiogroup', 'aria-label': 'Kind of sample'}, presets.map((preset, i) =>
          el('label.preset', {}, radios[i], el('span', {}, preset.name, ' ', el('small.muted', {}, preset.help))))), presetRemark))),
    step('More options', el('p.help', {}, 'None of these is needed: tolerances and retention times are measured in each run.'),
      folds.map(({title, names, counter}) => el('details', {}, el('summary', {}, title, counter), elements(names)))),
    step('The same as a command', command, designNote),
    el('footer.go', {}, state, button('.plain', 'Clear the form', clearForm), search));

  async function clearForm() {
    if (await confirmed('Clear the runs, the files and all options?', 'Clear')) load({runs: [], options: {}});
  }

  load(kept);
  return {element, load, check};
}
