// Reads the viewer's packed records, field by field as Packer and PeakRecords write them.

class Unpacker {
  constructor(base64) {
    this.bytes = atob(base64);
    this.at = 0;
  }

  small() {
    return this.bytes.charCodeAt(this.at++);
  }

  word() {
    return this.small() << 8 | this.small();
  }

  real() {
    return asFloat(this.word() << 16 | this.word());
  }

  amount() {
    return asFloat(this.word() << 15);
  }

  label() {
    return String.fromCharCode(...this.list(() => this.small()));
  }

  list(read, length = this.small()) {
    return Array.from({length}, read);
  }

  times(points) {
    const [first, span] = [this.real(), this.real()];
    return this.list(() => first + span * this.word() / 65535, points);
  }

  trace(points) {
    const tallest = this.amount();
    return this.list(() => tallest * (this.small() / 255) ** 2, points);
  }
}

const asFloat = bits => new Float32Array(Int32Array.of(bits).buffer)[0];

/** The records that the index points to. Each method gives a promise, of null if there is none. */
class Records {
  constructor(index) {
    this.index = index;
  }

  precursor(slot) {
    return this.read('precursors-', slot, from => ({
      fromTheseRuns: from.small() === 1,
      mz: from.real(),
      q: from.real(),
      groupQ: from.real(),
      fragments: from.list((_, f) => ({
        name: ionName(from.label(), from.word(), from.label(), from.small()),
        mz: from.real(),
        library: from.amount(),
        colour: PALETTE[f],
      })),
    }));
  }

  async peak(slot, run) {
    if (slot >= this.index.slotsByRun[run]) return null;
    return this.read(`run-${run}/peaks-`, slot, from => ({
      q: from.real(),
      quantity: from.real(),
      apex: minutes(from.real()),
      start: minutes(from.real()),
      stop: minutes(from.real()),
      predicted: minutes(from.real()),
      errorPpm: from.real(),
      mobility: from.real(),
      areas: from.list(() => ({raw: from.amount(), corrected: from.amount()})),
      ...readTracesAndSites(from),
    }));
  }

  /** Shaped as a peak without boundaries. Only precursors in the matrices have these. */
  async expected(slot, run) {
    if (slot >= this.index.confident) return null;
    return this.read(`run-${run}/expected-`, slot, from => ({predicted: minutes(from.real()), traces: readTraces(from), areas: []}));
  }

  async precursorProfile(slot) {
    return slot < this.index.confident ? this.profile('precursor-profiles-', slot) : null;
  }

  async proteinProfile(group) {
    return group < this.index.quantifiedGroups ? this.profile('protein-profiles-', group) : null;
  }

  profile(prefix, number) {
    if (this.index.slotsByRun.length === 1) return null;
    return this.read(prefix, number, from => this.index.slotsByRun.map(() => from.amount() || null));
  }

  async read(prefix, number, unpack) {
    const chunk = await part(prefix + Math.floor(number / this.index.chunk));
    const record = chunk[number % this.index.chunk];
    return record ? unpack(new Unpacker(record)) : null;
  }
}

function readTracesAndSites(from) {
  const traces = readTraces(from);
  const sites = from.small() === 0 ? null : {
    confidence: from.real(),
    residues: from.list(() => ({number: from.small(), probability: from.amount()})),
    ions: from.list(() => ({
      name: ionName(from.label(), from.word(), from.label(), from.small()),
      mz: from.real(),
      evidence: from.amount(),
      measured: from.trace(traces.times.length),
    })),
  };
  return {traces, sites};
}

function readTraces(from) {
  const points = from.word();
  if (points === 0) return null;
  return {
    times: from.times(points).map(minutes),
    fragments: from.list(() => ({measured: from.trace(points), corrected: from.small() ? from.trace(points) : null})),
    isotopes: from.list(() => from.trace(points)),
  };
}

/** Such as y7, or b5-H2O²⁺. */
function ionName(letter, number, loss, charge) {
  const raised = [...String(charge)].map(digit => '⁰¹²³⁴⁵⁶⁷⁸⁹'[digit]).join('') + '⁺';
  return letter ? `${letter}${number}${loss && '-' + loss}${charge > 1 ? raised : ''}` : '?';
}
