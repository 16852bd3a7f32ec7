// Turns the description of a plot into a uPlot. A description has:
//   x, y     axes: label, range, format, log, whole, names (of the places 0, 1, ...), hidden,
//            and splits, size and space as in uPlot
//   layers   series: kind (line, steps, bars or dots), x, y, colour, label, width, dash, fill
//   under, over   functions that are given a Painter
//   keys     legend entries for what those draw
//   heading  {text, aside, colour}, written above the axes
//   tip, click    functions of the pointer's x and y
//   height, fixed (no zoom)

const PLOT_HEIGHT = 240;
const WIDEST_BAR = 56;

const drawableIn = spec => y => (known(y) && (y > 0 || !spec.y.log) ? y : null);

/** `view` has the width, any zoomed range, the faded layers and uPlot hooks. */
function drawPlot(spec, host, view) {
  const layers = spec.layers ?? [];
  const xRange = view.zoom ?? rangeOf(spec.x, layers.flatMap(layer => layer.x));
  const inView = layer => layer.y.filter((_, i) => layer.x[i] >= xRange[0] && layer.x[i] <= xRange[1]);
  const yRange = rangeOf(spec.y, layers.flatMap(inView));
  // uPlot draws no axes without a series.
  const all = [...layers, {kind: 'dots', x: xRange, y: [null, null], colour: INK}];
  const painting = draw => plot => draw(new Painter(plot));
  const options = {
    mode: 2,
    width: view.width,
    height: spec.height ?? PLOT_HEIGHT,
    padding: [spec.heading ? 28 : 8, 14, spec.x.hidden ? 6 : 0, 0],
    legend: {show: false},
    cursor: {
      x: false, y: false, points: {show: false}, dataIdx: () => null,
      drag: {x: !spec.fixed, y: false, setScale: false, dist: 6},
    },
    scales: {x: scaleOf(spec.x, xRange), y: scaleOf(spec.y, yRange)},
    axes: [axisOf(spec.x, 'x', view.width), axisOf(spec.y, 'y', spec.height ?? PLOT_HEIGHT)],
    series: [{}, ...all.map(layer => seriesOf(layer, view.faded))],
    hooks: {
      ...view.hooks,
      drawAxes: [painting(painter => painter.clipped(spec.under))],
      draw: [painting(painter => painter.clipped(spec.over)), painting(painter => drawHeading(spec.heading, painter))],
    },
  };
  return new uPlot(options, [null, ...all.map(layer => [layer.x, layer.y.map(drawableIn(spec))])], host);
}

/** An end of the range that the axis leaves null follows the values. */
function rangeOf(axis, values) {
  if (axis.names) return [-0.5, axis.names.length - 0.5];
  const [from, to] = axis.range ?? [];
  const usable = values.filter(value => known(value) && (value > 0 || !axis.log));
  const [low, high] = usable.length ? [from ?? smallest(usable), to ?? largest(usable)] : [from ?? 1, to ?? 1];
  if (axis.log) return [from ?? low / 1.6, to ?? high * 1.6];
  const margin = 0.06 * (high - low || Math.abs(high) || 1);
  return [from ?? low - margin, to ?? high + margin];
}

function scaleOf(axis, range) {
  return {time: false, auto: false, min: range[0], max: range[1], range: () => range, distr: axis.log ? 3 : 1};
}

function axisOf(axis, scale, length) {
  const across = scale === 'x';
  const options = {
    scale,
    show: !axis.hidden,
    label: axis.label,
    labelSize: 18,
    labelFont: font(12),
    font: font(11),
    stroke: MUTED,
    gap: 3,
    size: axis.size ?? (across ? 24 : 48),
    space: axis.space ?? (across ? 60 : 28),
    grid: {show: !across && !axis.names, stroke: GRID, width: 1},
    ticks: {show: across, stroke: GREY, width: 1, size: 4},
    border: {show: across, stroke: GREY, width: 1},
    values: (_, splits) => splits.map(value => (axis.format ?? (axis.log ? plain : alike(splits)))(value)),
  };
  if (axis.whole) options.incrs = indices(9).flatMap(power => [1, 2, 5].map(step => step * 10 ** power));
  if (axis.log) Object.assign(options, {splits: (_, __, min, max) => logTicks(min, max), filter: (_, all) => all});
  if (axis.splits) options.splits = () => axis.splits;
  return axis.names ? {...options, ...namedTicks(axis.names, across, length)} : options;
}

/** Writes numbers with as many places as the longest of these needs. */
function alike(ticks) {
  const places = largest(ticks.map(tick => plain(tick).split('.')[1]?.length ?? 0));
  return value => (places > 0 ? fixed(value, places) : plain(value));
}

function logTicks(min, max) {
  const steps = max / min > 200 ? [1] : max / min > 5 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  const first = Math.floor(Math.log10(min));
  return indices(Math.ceil(Math.log10(max)) - first + 1)
    .flatMap(power => steps.map(step => step * 10 ** (first + power)))
    .filter(tick => tick >= min && tick <= max);
}

/** Names stand upright where they fit. Otherwise they slant, and some are left out. */
function namedTicks(names, across, length) {
  const longest = 6.3 * largest(names.map(name => name.length));
  const room = (length - (across ? 80 + longest / 2 : 50)) / names.length;
  const slanted = across && longest + 6 > room;
  const every = Math.ceil((across ? 18 : 12) / Math.max(room, 0.01));
  return {
    splits: () => indices(names.length).filter(i => i % every === 0),
    values: (_, splits) => splits.map(i => names[i]),
    rotate: slanted ? 45 : 0,
    size: !across ? longest + 10 : slanted ? 0.72 * longest + 20 : 24,
  };
}

function seriesOf(layer, faded) {
  const shade = colour => () => (faded?.(layer) ? colour.slice(0, 7) + '20' : colour);
  const solid = layer.kind === 'bars' || layer.kind === 'dots';
  const paths = {
    line: () => uPlot.paths.linear(),
    steps: () => uPlot.paths.stepped({align: 1}),
    bars: () => uPlot.paths.bars({size: [layer.width ?? 0.9, WIDEST_BAR]}),
    dots: () => dotPaths(layer.width ?? 3),
  };
  return {
    facets: [{scale: 'x', auto: false}, {scale: 'y', auto: false}],
    scale: 'y',
    paths: paths[layer.kind](),
    pxAlign: layer.kind === 'bars' && layer.x.length < 150,
    width: solid ? 0 : layer.width ?? 1.75,
    dash: layer.dash?.map(length => length * devicePixelRatio),
    stroke: shade(layer.colour),
    fill: solid || layer.fill ? shade(layer.fill ?? layer.colour) : null,
  };
}

function dotPaths(radius) {
  return (plot, series) => {
    const fill = new Path2D();
    const [xs, ys] = plot.data[series];
    const r = radius * devicePixelRatio;
    xs.forEach((x, i) => {
      if (ys[i] === null || !known(x)) return;
      const [across, down] = [plot.valToPos(x, 'x', true), plot.valToPos(ys[i], 'y', true)];
      fill.moveTo(across + r, down);
      fill.arc(across, down, r, 0, 2 * Math.PI);
    });
    return {fill, stroke: null, clip: null, flags: 0};
  };
}

function drawHeading(heading, painter) {
  if (!heading) return;
  const {left, width} = painter.plot.bbox;
  const [from, to] = [10, (left + width) / painter.pixel];
  const taken = painter.write(heading.aside, to, 15, {align: 'right', colour: heading.colour});
  const room = to - from - taken - 8;
  painter.write(heading.text, from, 15, {align: 'left', colour: INK, size: 12, weight: 600, room});
}

/** A histogram's outline, as a layer. */
function outline(histogram, style, factor = 1) {
  const {from, step, counts} = histogram;
  const heights = [...counts, counts.at(-1)].map(height => height * factor);
  return {kind: 'steps', x: heights.map((_, edge) => from + edge * step), y: heights, ...style};
}

const lineWithDots = ({label, ...layer}) => [
  {...layer, kind: 'line', label},
  {...layer, kind: 'dots', width: 3, partOf: label},
];
