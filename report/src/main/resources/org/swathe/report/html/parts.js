// Data comes as scripts that call deliver(), because a page on disk may not fetch files.

const embedded = new Map();
const loaded = new Map();
const awaited = new Map();

/** Enough for several proteins in a page of runs, and some 100 MB at most. */
const PARTS_KEPT = 200;

function deliver(name, value) {
  if (awaited.has(name)) awaited.get(name)(value);
  else if (!document.currentScript.src) embedded.set(name, value);
}

/** A promise of the part, from the page itself or from its data folder. */
function part(name) {
  if (embedded.has(name)) return Promise.resolve(embedded.get(name));
  const promise = loaded.get(name) ?? loadPart(name);
  loaded.delete(name);
  loaded.set(name, promise);
  if (loaded.size > PARTS_KEPT) loaded.delete(loaded.keys().next().value);
  return promise;
}

function loadPart(name) {
  const address = `${embedded.get('folder')}${name}.js`;
  return new Promise((resolve, reject) => {
    const script = el('script', {src: address});
    awaited.set(name, resolve);
    // A script that delivered has settled the promise by now.
    script.onload = script.onerror = () => {
      awaited.delete(name);
      script.remove();
      reject(new MissingPart(address));
    };
    document.head.append(script);
  }).catch(error => {
    loaded.delete(name);
    throw error;
  });
}

class MissingPart extends Error {}

/** What to show in place of content whose data could not be loaded. */
function problem(error) {
  if (!(error instanceof MissingPart)) throw error;
  return el('p.card.problem.wide', {},
    `The file ${error.message} cannot be read. Keep the folder report-data beside this page. ` +
    'If the search was run again, reload the page.');
}
