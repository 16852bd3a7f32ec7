// A titled card of plots, with a legend, a caption and buttons that save it.

/** What was last chosen in each menu, so that it holds from run to run and peak to peak. */
const lastChoices = new Map();

/**
 * `show(choice)` gives a plot's description, `{stacks}` for several (each a list of plots, one
 * above the other), or a sentence that says why there is none. It may hold a `subtitle` and a
 * `caption`. `subject` is what the figure is of, for the saved image.
 */
function figure({title, subject, choices, firstChoice = 0, tools, style = '', show}) {
  const card = el('figure.card' + style);
  const body = el('div');
  const caption = el('figcaption');
  const name = [subject, title].filter(Boolean).join(': ');
  const save = el('span.saving');
  const menu = choices?.join();

  function render(choice) {
    const shown = show(choice);
    save.hidden = typeof shown === 'string';
    fill(caption, shown.caption);
    if (save.hidden) return fill(body, el('p.absent', {}, shown));
    const stacks = shown.stacks ?? [{plots: [shown]}];
    const keys = legendKeys(stacks.flatMap(stack => stack.plots));
    const emphasise = label => body.querySelectorAll('swathe-chart').forEach(chart => chart.emphasise(label));
    fill(save, ['png', 'svg'].map(format => el(`button.save.${format}`,
      {title: `Save as ${format.toUpperCase()}`, onclick: () => saveImage(card, name, keys, format)}, format.toUpperCase())));
    fill(body,
      shown.subtitle && el('p.subtitle', {}, shown.subtitle),
      el('div.charts', {}, stacks.map(({plots, ...properties}) =>
        el('div.stack', {role: 'img', 'aria-label': name, ...properties}, plots.map(plot => new Chart(plot))))),
      keys.length > 0 && el('div.legend', {onmouseleave: () => emphasise(null)}, keys.map(key =>
        el('span', {onmouseenter: () => emphasise(key.label)}, svg('svg', {width: 16, height: 10}, keyShape(key)), key.label))));
  }

  const chosen = lastChoices.get(menu) ?? firstChoice;
  const choose = choice => {
    lastChoices.set(menu, choice);
    render(choice);
  };
  render(chosen);
  const worthChoosing = choices && (!save.hidden || choices.some((_, choice) => typeof show(choice) !== 'string'));
  const header = el('header', {},
    el('h3', {}, title), tools, worthChoosing && chooser(title, choices, chosen, choose), save);
  return fill(card, header, body, caption);
}

function legendKeys(plots) {
  const keys = [...plots.flatMap(plot => plot.layers ?? []), ...plots.flatMap(plot => plot.keys ?? [])];
  return [...new Map(keys.filter(key => key?.label).map(key => [key.label, key])).values()];
}
