// One field for each option, made from the command line's own definition of it.

const SPELLINGS = {ms1: 'MS1', ms2: 'MS2', rt: 'RT', irt: 'iRT', mbr: 'MBR', fasta: 'FASTA file', out: 'Folder'};

function titleOf(name) {
  const words = name.slice(2).split('-');
  return words.map((word, i) => SPELLINGS[word] ?? (i ? word : word[0].toUpperCase() + word.slice(1))).join(' ');
}

/** Help names other options as the page does. */
const inWords = text => text.replace(/(?<=^|[\s('])'?(--[a-z][a-z0-9-]+)'?/g, (all, name) => `“${titleOf(name)}”`);

/** A field takes several values in another way than a command does. */
function helpFor({help, repeats, kind}) {
  const several = {FILE: ' Browse again to add another.', TEXT: ' Put commas between several.'};
  return inWords(help).replace(/; may be repeated| May be repeated\./, '') + (repeats && several[kind] || '');
}

/** `onChange` gets the values. Returns the element, and ways to set its values and its remark. */
function field(option, onChange) {
  const id = option.name.slice(2);
  const remark = el('p', {id: `${id}-remark`, 'aria-live': 'polite'});
  const help = el('p.help', {id: `${id}-help`}, helpFor(option));
  const control = controlFor(option, values => onChange(values));
  const first = control.element.querySelector('input, select') ?? control.element;
  first.id = id;
  first.setAttribute('aria-describedby', `${help.id} ${remark.id}`);
  const label = el('label', {htmlFor: id, title: option.name}, titleOf(option.name));
  return {
    element: el('div.field', {}, label, el('div', {}, control.element, remark, help)),
    set: control.set,
    focus: () => first.focus(),
    remark(text, bad) {
      if (remark.textContent !== text) remark.textContent = text;
      remark.className = bad ? 'error' : 'fact';
      first.setAttribute('aria-invalid', bad);
    },
  };
}

function controlFor(option, onChange) {
  if (option.kind === 'FLAG') return flagControl(onChange);
  if (option.kind === 'CHOICE') return (option.repeats ? ticksControl : choiceControl)(option, onChange);
  return textControl(option, onChange);
}

function flagControl(onChange) {
  const element = el('input', {type: 'checkbox', onchange: () => onChange(element.checked ? ['true'] : [])});
  return {element, set: values => (element.checked = values.length > 0)};
}

function choiceControl(option, onChange) {
  const element = el('select', {onchange: () => onChange(element.value ? [element.value] : [])},
    el('option', {value: ''}, '(default)'), option.choices.map(choice => el('option', {}, choice)));
  return {element, set: values => (element.value = values[0] ?? '')};
}

function ticksControl(option, onChange) {
  const onchange = () => onChange(boxes.filter(box => box.checked).map(box => box.value));
  const boxes = option.choices.map(value => el('input', {type: 'checkbox', value, onchange}));
  return {
    element: el('div.ticks', {role: 'group'}, boxes.map(box => el('label', {}, box, box.value))),
    set: values => boxes.forEach(box => (box.checked = values.includes(box.value))),
  };
}

/** Several values stand in one line, parted by a sign that no Windows path can hold. */
function textControl(option, onChange) {
  const isPath = option.kind !== 'TEXT';
  const parting = isPath ? ' | ' : ', ';
  const values = () => (option.repeats ? input.value.split(parting.trim()) : [input.value]).map(unquoted).filter(Boolean);
  const set = given => (input.value = given.join(parting));
  const input = el('input' + (isPath || option.repeats ? '' : '.short'), {
    spellcheck: false,
    placeholder: option.standard,
    oninput: () => onChange(values()),
  });
  const browse = async () => {
    const chosen = await pick(option.kind, `Choose: ${titleOf(option.name)}`, values().at(-1));
    if (!chosen.length) return;
    set(option.repeats ? [...new Set([...values(), ...chosen])] : chosen);
    input.scrollLeft = input.scrollWidth;
    onChange(values());
  };
  const browser = isPath && button('.plain', 'Browse…', browse, {'aria-label': `Browse for ${titleOf(option.name)}`});
  return {element: el('div.row', {}, input, browser), set};
}
