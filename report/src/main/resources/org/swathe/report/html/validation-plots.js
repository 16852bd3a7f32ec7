// The plots of a validation, with a line for each group of runs. Each gives a figure's `show`.

const NEEDS_DILUTIONS = 'This needs a --design with at least three concentrations.';

function curves(groups, across, up) {
  return groups.map(({name, colour, curve}) => ({
    kind: 'line', colour, label: name,
    x: curve.map(point => 100 * point[across]),
    y: curve.map(point => (known(point[up]) ? 100 * point[up] : null)),
  }));
}

const curveTip = (layers, name) => x => [
  `${name} ${fixed(x, 1)}%`,
  ...layers.map(layer => `${layer.label}: ${unit(fixed(layer.y[nearest(layer.x, x)], 2), '%')}`),
];

/** Users choose thresholds below 10%, so the plots by q-value end there. */
function byQ(groups, up, label, caption) {
  const close = groups.map(group => ({...group, curve: group.curve.filter(point => point.qValue <= 0.1)}));
  const layers = curves(close, 'qValue', up);
  const end = largest(layers.flatMap(layer => layer.x));
  if (!(end > 0)) return 'No row has a q-value between 0 and 10%.';
  return {
    x: {label: 'FDR: q-value (%)', range: [0, end]},
    y: {label, range: [0, up === 'error' ? null : 104]},
    layers: up === 'error'
      ? [{kind: 'line', x: [0, end], y: [0, end], colour: GREY, dash: [4, 3], label: 'FDP = FDR'}, ...layers]
      : layers,
    tip: curveTip(layers, 'q-value'),
    caption,
  };
}

function rocPlot(groups, hasArea) {
  if (!hasArea) return 'This needs the rows that failed as well: search with --report-q 1.';
  const layers = curves(groups, 'falseRate', 'sensitivity');
  return {
    x: {label: 'False rows let through (%)', range: [-1, 100]},
    y: {label: 'Sensitivity (%)', range: [0, 104]},
    layers,
    tip: curveTip(layers, 'False rows'),
    caption: 'It ends below 100% when expected peaks were never picked. Drag to zoom.',
  };
}

function distribution(groups, field, label, {absent, ideal, caption}) {
  const filled = groups.filter(group => sum(group[field].counts) > 0);
  if (!filled.length) return absent;
  return {
    x: {label, range: binRange(filled[0][field])},
    y: {label: 'Share (%)', range: [0, null]},
    layers: filled.map(({name, colour, [field]: histogram}) =>
      outline(histogram, {colour, fill: colour + '18', label: name}, 100 / sum(histogram.counts))),
    under: painter => ideal && painter.upright(ideal, GREY, 1, [4, 3]),
    caption,
  };
}

function byConcentration(dilutions, field, label) {
  const conditions = [...new Set(dilutions.map(dilution => dilution.condition))];
  if (!dilutions.some(dilution => known(dilution[field]))) return 'A CV needs three replicates.';
  return {
    x: {label: 'Concentration', log: true},
    y: {label, range: [0, null]},
    layers: conditions.flatMap((condition, i) => {
      const series = dilutions.filter(d => d.condition === condition).sort((a, b) => a.concentration - b.concentration);
      return lineWithDots({
        x: series.map(dilution => dilution.concentration),
        y: series.map(dilution => (known(dilution[field]) ? 100 * dilution[field] : null)),
        colour: PALETTE[i % PALETTE.length],
        label: condition,
      });
    }),
  };
}
