// Builds elements. Nothing here parses markup, so users' text stays text.

/** `what` is a tag with classes, as in 'div.card'. Children may be nested lists, or absent. */
function el(what, properties = {}, ...children) {
  const [tag, ...classes] = what.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes.filter(Boolean));
  for (const [name, value] of Object.entries(properties)) {
    if (name.startsWith('aria-')) element.setAttribute(name, value);
    else element[name] = value;
  }
  return fill(element, children);
}

function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return element;
}

/** Each column has a `head`, a `cell` function, and perhaps `help` or `words` (for text). */
function table(columns, rows) {
  const style = column => (column.words ? '.words' : '');
  const head = columns.map(column => el('th' + style(column), {title: column.help ?? ''}, column.head));
  const body = rows.map(row =>
    el('tr', {}, columns.map(column => el('td' + style(column), {}, column.cell(row)))));
  return el('div.card.scroller', {},
    el('table.figures', {}, el('thead', {}, el('tr', {}, head)), el('tbody', {}, body)));
}

function chooser(label, names, chosen, onChoice) {
  const select = el('select', {'aria-label': label, onchange: () => onChoice(select.selectedIndex)},
    names.map(name => el('option', {}, name)));
  select.selectedIndex = chosen;
  return select;
}

function masthead(title, version, ...links) {
  return el('header.masthead', {},
    el('h1', {}, title), links, el('span.version', {}, `Swathe ${version}`));
}

function tile(value, name, detail) {
  return el('div.card.tile', {}, el('b', {}, value), name, el('small', {}, detail));
}

function section(title, ...content) {
  return el('section', {}, el('div.heading', {}, el('h2', {}, title)), content);
}
