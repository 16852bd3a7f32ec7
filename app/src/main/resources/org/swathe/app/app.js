// Switches between the views, and keeps the one on screen up to date.

const REFRESH_MILLIS = 700;

async function main() {
  document.body.append(banner);
  const start = await ask('start');
  const setup = formView(start);
  const links = {new: el('a', {href: '#new'}, 'New search'), searches: el('a', {href: '#searches'}, 'Searches')};
  const place = el('div');
  const header = masthead('Swathe', start.version, links.new, links.searches);
  header.append(button('.quit', 'Quit', quit, {id: 'quit'}));
  document.body.prepend(header);
  document.body.append(place);
  let view;
  let timer;
  let active = [];

  function reuse(form) {
    setup.load({runs: form.runs, options: {...form.options, '--out': []}});
    location.hash = 'new';
  }

  function route() {
    const id = Number(location.hash.match(/^#search\/(\d+)$/)?.[1]);
    view = id ? searchView(id, reuse) : location.hash === '#searches' ? listView() : setup;
    links.new.setAttribute('aria-current', view === setup);
    links.searches.setAttribute('aria-current', view !== setup);
    announce('');
    fill(place, view.element);
    scrollTo(0, 0);
    if (view === setup) setup.check();
    refresh();
  }

  async function refresh() {
    const rows = await ask('searches');
    const before = active.length;
    active = rows.filter(row => row.state === 'RUNNING' || row.state === 'QUEUED');
    links.searches.textContent = active.length ? `Searches (${active.length} under way)` : 'Searches';
    document.title = active.length ? 'Searching – Swathe' : 'Swathe';
    if (view === setup && active.length < before) setup.check();
    await view.update?.(rows);
    clearTimeout(timer);
    timer = setTimeout(refresh, REFRESH_MILLIS);
  }

  async function quit() {
    if (active.length && !await confirmed('Quitting stops the searches. They can be resumed later.', 'Quit')) return;
    clearTimeout(timer);
    await ask('quit');
    fill(document.body, el('p.card.problem', {}, 'Swathe has ended. You can close this tab.'));
  }

  // Who comes back while a search runs wants to see it.
  const running = (await ask('searches')).find(row => row.state === 'RUNNING');
  if (running && !location.hash) history.replaceState(null, '', `#search/${running.id}`);
  addEventListener('hashchange', route);
  // The user may have been away to mend a file, or to close it in Excel.
  addEventListener('focus', () => view === setup && setup.check());
  route();
}

main();
