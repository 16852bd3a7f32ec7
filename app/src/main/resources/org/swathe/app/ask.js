// Talks to the app, and tells the user when that fails.

class Refused extends Error {}

const banner = el('p.banner', {role: 'alert', hidden: true});

async function ask(action, body = {}) {
  let reply;
  try {
    reply = await fetch(`api/${action}`, {method: 'POST', body: JSON.stringify(body)});
  } catch {
    throw new Refused('Swathe is no longer running. Start it again: the form and the searches are kept.');
  }
  if (!reply.ok) throw new Refused(await reply.text());
  return reply.json();
}

function announce(text) {
  banner.textContent = text;
  banner.hidden = !text;
}

addEventListener('unhandledrejection', event => {
  if (!(event.reason instanceof Refused)) return;
  event.preventDefault();
  announce(event.reason.message);
});

const button = (what, text, onclick, more = {}) => el('button' + what, {type: 'button', onclick, ...more}, text);
const lastName = path => path.split(/[\\/]/).filter(Boolean).at(-1) ?? path;

/** Explorer's "Copy as path" adds quotes. */
const unquoted = text => text.trim().replace(/^"(.*)"$/, '$1');

/** Resolves to whether the user agrees. */
function confirmed(question, yes) {
  return new Promise(resolve => {
    const dialog = el('dialog.card.question', {'aria-label': question}, el('p', {}, question),
      el('div.buttons', {},
        button('.plain', 'Cancel', () => dialog.close()),
        button('.primary', yes, () => dialog.close('yes'))));
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === 'yes');
    };
    document.body.append(dialog);
    dialog.showModal();
  });
}

function commandBox(text) {
  const code = el('code', {tabIndex: 0}, text);
  const copy = button('.plain', 'Copy', async () => {
    await navigator.clipboard.writeText(code.textContent);
    copy.textContent = 'Copied';
  }, {onblur: () => (copy.textContent = 'Copy')});
  return el('div.command', {}, code, copy);
}
