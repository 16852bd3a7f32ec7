// The observed fragment areas, mirrored against the library's intensities.

const REMOVED_COLOUR = '#cfd6de';

/**
 * The fragments that have areas, with each measure also as a percentage of its tallest. A corrected
 * area may include signal too weak to detect, which was not observed, so `kept` is never above raw.
 */
function fragmentRows(precursor, peak) {
  const rows = peak.areas.map((areas, f) =>
    ({...markedIfDeciding(precursor.fragments[f], peak), ...areas, kept: Math.min(areas.raw, areas.corrected)}));
  const [library, observed] = ['library', 'kept'].map(field => largest(rows.map(row => row[field])) || 1);
  return rows.map(row => ({
    ...row,
    libraryShare: 100 * row.library / library,
    rawShare: 100 * row.raw / observed,
    keptShare: 100 * row.kept / observed,
  }));
}

function cosine(rows, field) {
  const dot = (a, b) => sum(rows.map(row => row[a] * row[b]));
  return dot(field, 'library') / Math.sqrt(dot(field, field) * dot('library', 'library'));
}

function mirrorPlot(rows, fromTheseRuns) {
  if (!rows.length) return 'The fragments of this peak were not quantified.';
  const mzs = rows.map(row => row.mz);
  const margin = Math.max(30, 0.1 * (largest(mzs) - smallest(mzs)));
  const corrected = rows.some(row => row.rawShare > row.keptShare + 1);
  const corner = {align: 'left', dx: 6, weight: 600};
  return {
    height: 320,
    subtitle: `Cosine with the library: ${fixed(cosine(rows, 'raw'), 2)} as measured, ` +
      `${fixed(cosine(rows, 'kept'), 2)} without interference`,
    x: {label: 'm/z', range: [smallest(mzs) - margin, largest(mzs) + margin]},
    y: {label: 'Relative intensity (%)', range: [-118, 132], splits: [-100, -50, 0, 50, 100], size: 34,
      format: value => plain(Math.abs(value))},
    over(painter) {
      for (const {mz, rawShare, keptShare, libraryShare, colour} of rows) {
        painter.line([[mz, 0], [mz, rawShare]], REMOVED_COLOUR, 3);
        painter.line([[mz, 0], [mz, keptShare]], colour, 3);
        painter.line([[mz, 0], [mz, -libraryShare]], colour + 'aa', 3);
      }
      painter.level(0, MUTED);
      painter.text('Observed', painter.left, painter.top, {...corner, dy: 8});
      painter.text('Library', painter.left, painter.bottom, {...corner, dy: -10});
      labelSticks(painter, rows);
    },
    keys: [corrected && {colour: REMOVED_COLOUR, label: 'Taken off by the correction'}],
    caption: fromTheseRuns && 'This library entry was made from these runs, so a match is no evidence for the peptide.',
    tip(mz) {
      const row = rows[nearest(mzs, mz)];
      return [
        `${row.name} · m/z ${fixed(row.mz, 4)}`,
        `Observed ${count(row.keptShare)}%, library ${count(row.libraryShare)}%`,
      ];
    },
  };
}

/** The tallest are labelled first. A label that would cover another, or a stick, moves to a free place nearby. */
function labelSticks(painter, rows) {
  const tips = rows.map(row => ({row, at: painter.place(row.mz, Math.min(112, row.rawShare))}))
    .sort((a, b) => a.at[1] - b.at[1]);
  const placed = [];
  for (const {row, at: [across, down]} of tips) {
    const reach = 3.5 * row.name.length + 2;
    const free = ([x, y]) =>
      !placed.some(other => Math.abs(other.x - x) < reach + other.reach && Math.abs(other.y - y) < 11) &&
      !tips.some(other => other.row !== row && Math.abs(other.at[0] - x) < reach && other.at[1] < y + 5);
    const places = [9, 20, 31].flatMap(up => [0, reach, -reach].map(aside => [across + aside, down - up]));
    const [x, y] = places.find(free) ?? places[0];
    placed.push({x, y, reach});
    painter.write(row.name, x, y, {colour: row.colour, weight: 600});
  }
}

function fragmentTable(rows) {
  const swatch = row => el('span.swatch', {style: `background: ${row.colour}`});
  return table([
    {head: 'Fragment', words: true, cell: row => [swatch(row), row.name]},
    {head: 'm/z', cell: row => fixed(row.mz, 4)},
    {head: 'Library', cell: row => percent(row.libraryShare / 100)},
    {head: 'Observed, less interference', cell: row => percent(row.keptShare / 100)},
    {head: 'Area as measured', cell: row => compact(row.raw)},
    {head: 'Corrected area', cell: row => compact(row.corrected),
      help: 'Without interference, and with what lies below the detection limit'},
  ], rows);
}
