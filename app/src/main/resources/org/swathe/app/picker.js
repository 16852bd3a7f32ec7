// A dialog for choosing runs, a file or a folder on the computer that Swathe runs on.

let lastFolder = '';

function fileSize(bytes) {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  return `${Number((bytes / 1000 ** power).toPrecision(2))} ${['bytes', 'kB', 'MB', 'GB', 'TB'][power]}`;
}

/** `kind` is RUNS, FILE or FOLDER. Resolves to the paths chosen, which are none if cancelled. */
function pick(kind, title, start = '') {
  const address = el('input', {'aria-label': 'Folder', spellcheck: false, onfocus: () => address.select()});
  const up = button('.plain', '↑ Up', () => open(listing.parent));
  const places = el('div.places');
  const list = el('div.entries', {onkeydown: stepThrough});
  const error = el('p.error', {role: 'alert'});
  const newName = el('input', {placeholder: 'optional', spellcheck: false, onkeydown: onEnter(accept)});
  const done = button('.primary', 'Choose this folder', accept, {hidden: kind === 'FILE'});
  const dialog = el('dialog.card.picker', {'aria-label': title},
    el('h2', {}, title), el('div.row', {}, up, address), places, error, list,
    el('div.buttons', {},
      kind === 'FOLDER' && el('label.row', {}, 'New folder in it', newName),
      button('.plain', 'Cancel', () => dialog.close()), done));
  let listing;
  let chosen = [];

  address.onkeydown = onEnter(async () => {
    const typed = unquoted(address.value);
    await open(typed);
    if (kind === 'FILE' && listing?.entries.some(entry => entry.path === typed)) finish([typed]);
  });

  async function open(path) {
    try {
      listing = await ask('list', {path});
    } catch (refusal) {
      error.textContent = refusal.message;
      return listing || !path ? undefined : open('');
    }
    error.textContent = '';
    address.value = lastFolder = listing.path;
    up.disabled = !listing.parent;
    fill(places, listing.places.map((place, i) => button('.chip', i ? place : 'Home', () => open(place))));
    const shown = listing.entries.filter(entry => kind === 'FILE' || entry.folder || (kind === 'RUNS' && entry.run));
    const none = {RUNS: 'There are no runs or folders here.', FILE: 'This folder is empty.', FOLDER: 'There are no folders here.'};
    fill(list, shown.map(row), !shown.length && el('p.muted', {}, none[kind]));
    (list.querySelector('button, input') ?? address).focus();
    countRuns();
  }

  function row(entry) {
    const size = !entry.folder && el('small.muted', {}, fileSize(entry.bytes));
    if (kind === 'RUNS' && entry.run) {
      const box = el('input', {type: 'checkbox', value: entry.path, onchange: countRuns, onkeydown: onEnter(accept)});
      return el('label.entry', {}, box, el('span', {}, entry.name), size);
    }
    return entry.folder
      ? button('.entry.folder', el('span', {}, entry.name), () => open(entry.path))
      : button('.entry', [el('span', {}, entry.name), size], () => finish([entry.path]));
  }

  /** With none ticked, all of the folder's are meant. */
  function runs() {
    const boxes = [...list.querySelectorAll('input')];
    const ticked = boxes.filter(box => box.checked);
    const paths = ticked.length || !listing.runs.length ? (ticked.length ? ticked : boxes).map(box => box.value) : listing.runs;
    return {all: paths.length === boxes.length, paths};
  }

  function countRuns() {
    if (kind !== 'RUNS') return;
    const {all, paths} = runs();
    done.disabled = !paths.length;
    done.textContent = paths.length ? `Add ${all && paths.length > 1 ? 'all ' : ''}${counted(paths.length, 'run')}` : 'Add runs';
  }

  function accept() {
    finish(kind === 'RUNS' ? runs().paths : [inside(listing, newName.value.trim())]);
  }

  function finish(paths) {
    chosen = paths;
    dialog.close();
  }

  function stepThrough(event) {
    const all = [...list.querySelectorAll('button, input')];
    const next = all[all.indexOf(event.target) + {ArrowDown: 1, ArrowUp: -1}[event.key]];
    if (!next) return;
    event.preventDefault();
    next.focus();
  }

  document.body.append(dialog);
  dialog.showModal();
  open(start || lastFolder);
  return new Promise(resolve => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(chosen);
    };
  });
}

const inside = ({path, separator}, name) => (!name || path.endsWith(separator) ? path : path + separator) + name;

const onEnter = action => event => {
  if (event.key !== 'Enter') return;
  event.preventDefault();
  action();
};
