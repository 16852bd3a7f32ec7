// Numbers and names as text, the same in every locale. What was not measured shows as a dash.

const known = Number.isFinite;
const orDash = write => (value, ...more) => (known(value) ? write(value, ...more) : '–');
const COMPACT = new Intl.NumberFormat('en-US', {notation: 'compact', maximumSignificantDigits: 3});
const PLAIN = new Intl.NumberFormat('en-US', {maximumFractionDigits: 4});

const plain = orDash(value => PLAIN.format(value + 0).replace('-', '−'));
const count = orDash(value => plain(Math.round(value)));
const compact = orDash(value => COMPACT.format(value));
const fixed = orDash((value, places) => Number(value.toFixed(places)).toFixed(places).replace('-', '−'));
const signed = orDash((value, places) => fixed(value, places).replace(/^(?=.*[1-9])\d/, '+$&'));
const percent = orDash((share, places = 0) => fixed(100 * share, places) + '%');
const unit = (text, name) => (text === '–' ? text : `${text} ${name}`);
const counted = (number, noun) => `${count(number)} ${noun}${number === 1 ? '' : 's'}`;
const qText = orDash(q => (q > 0 && q < 1e-4 ? q.toExponential(0) : String(Number(q.toPrecision(2)))));
const tolerance = ({value, unit: kind}) =>
  kind === 'PPM' ? `±${fixed(value, 1)} ppm` : `±${Number(value.toPrecision(2))} Th`;

/** Run names without the words that all of them begin or end with. */
function shortNames(names) {
  const words = names.map(name => name.split(/(?<=[_\-. ])|(?=[_\-. ])/));
  const shared = place => words.every(w => w.length > 1 && w.at(place) === words[0].at(place));
  if (names.length > 1 && names.some(name => name.length > 12)) {
    while (shared(0)) words.forEach(w => w.shift());
    while (shared(-1)) words.forEach(w => w.pop());
  }
  return words.map(w => w.join('')).map(name => (name.length > 18 ? '…' + name.slice(-17) : name));
}

const indices = length => Array.from({length}, (_, i) => i);
const sum = values => values.reduce((total, value) => total + value, 0);
const largest = values => values.reduce((top, v) => (known(v) && v > top ? v : top), -Infinity);
const smallest = values => values.reduce((low, v) => (known(v) && v < low ? v : low), Infinity);

/** The place of the value that is closest to `wanted`. */
function nearest(values, wanted) {
  const distances = values.map(value => Math.abs(value - wanted));
  return distances.indexOf(smallest(distances));
}

const binCentres = ({from, step, counts}) => counts.map((_, bin) => from + (bin + 0.5) * step);
const binRange = ({from, step, counts}) => [from, from + counts.length * step];
