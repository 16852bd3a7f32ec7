// Saves a figure. Its plots are drawn anew as an SVG, and a PNG is that at a size for print.

const PNG_SCALE = 3;
const IMAGE_MARGIN = 14;

function svg(tag, attributes = {}, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, known(value) ? Number(value.toFixed(2)) : value);
  }
  return fill(element, children);
}

/** Drawing programs do not all know colours with an opacity in them, or by hue. */
function paint(property, colour) {
  const pen = (paint.pen ??= el('canvas').getContext('2d'));
  pen.fillStyle = colour;
  const [red, green, blue, opacity] = pen.fillStyle.startsWith('rgba') ? pen.fillStyle.match(/[\d.]+/g) : [];
  return opacity ? {[property]: `rgb(${red},${green},${blue})`, [`${property}-opacity`]: opacity} : {[property]: pen.fillStyle};
}

const svgText = (words, x, y, {colour = MUTED, align = 'center', size = 11, weight, turn} = {}) =>
  svg('text', {
    x, y: y + 0.35 * size, fill: colour, 'font-size': size, 'font-weight': weight,
    'text-anchor': {left: 'start', center: 'middle', right: 'end'}[align],
    transform: turn && `rotate(${turn} ${x.toFixed(2)} ${y.toFixed(2)})`,
  }, words);

/** A legend's key, 16 by 10 pixels. */
function keyShape({kind, colour, dash}) {
  if (kind === 'bars') return svg('rect', {x: 2, width: 12, height: 10, ...paint('fill', colour)});
  if (kind === 'dots') return svg('circle', {cx: 8, cy: 5, r: 3.5, ...paint('fill', colour)});
  return svg('path', {d: 'M0 5H16', 'stroke-width': 2, 'stroke-dasharray': dash, ...paint('stroke', colour)});
}

/** Draws what a plot on the screen shows, in its place and at its zoom, as elements. */
class SvgPainter extends Painter {
  constructor(plot, id) {
    super(plot);
    this.id = id;
    this.element = this.target = svg('g');
    this.frame = Object.fromEntries(Object.entries(plot.bbox).map(([side, pixels]) => [side, pixels / this.pixel]));
  }

  clipped(draw) {
    const {left: x, top: y, width, height} = this.frame;
    if (!this.element.querySelector('clipPath')) this.element.append(svg('clipPath', {id: this.id}, svg('rect', {x, y, width, height})));
    this.element.append((this.target = svg('g', {'clip-path': `url(#${this.id})`})));
    draw?.(this);
    this.target = this.element;
  }

  line(points, colour, width = 1, dash = []) {
    this.shape(points, {fill: 'none', 'stroke-width': width, 'stroke-dasharray': dash.length ? dash : undefined, ...paint('stroke', colour)});
  }

  polygon(points, colour) {
    this.shape(points, paint('fill', colour));
  }

  put(...words) {
    this.target.append(svgText(...words));
  }

  /** A point that is missing breaks the line. */
  shape(points, style) {
    const places = points.map(point => point.every(known) && this.place(...point).map(at => at.toFixed(2)));
    const d = places.map((at, i) => (at ? (places[i - 1] ? 'L' : 'M') + at.join(' ') : '')).join('');
    this.target.append(svg('path', {d, ...style}));
  }

  layer({kind, x, y, colour, width, dash, fill: shade}, drawable) {
    const points = x.map((across, i) => [across, drawable(y[i])]);
    const present = points.filter(point => point.every(known));
    const floor = Math.max(0, this.bottom);
    if (kind === 'dots') {
      this.target.append(svg('g', paint('fill', colour), present.map(point => this.place(...point))
        .map(([cx, cy]) => svg('circle', {cx, cy, r: width ?? 3}))));
    } else if (kind === 'bars') {
      const widest = WIDEST_BAR * (this.right - this.left) / this.frame.width;
      const half = Math.min((width ?? 0.9) * Math.abs(x[1] - x[0] || 1), widest) / 2;
      present.forEach(([across, top]) => this.box(across - half, across + half, floor, top, colour));
    } else if (present.length) {
      const path = kind === 'steps' ? points.flatMap(([across, top], i) => [[across, top], [x[i + 1] ?? across, top]]) : points;
      if (shade) this.polygon([[present[0][0], floor], ...path, [present.at(-1)[0], floor]], shade);
      this.line(path, colour, width ?? 1.75, dash);
    }
  }

  /** With the ticks that uPlot has chosen. */
  axes() {
    const [x, y] = this.plot.axes;
    const {left, top, width, height} = this.frame;
    const foot = top + height;
    const ticks = axis => (axis.show && axis._splits || []).map((at, i) => [at, axis._values[i] ?? '']);
    for (const [at, words] of ticks(y)) {
      if (y.grid.show) this.level(at, GRID);
      this.put(words, left - 4, this.place(this.left, at)[1], {align: 'right'});
    }
    for (const [at, words] of ticks(x)) {
      const [across] = this.place(at, this.bottom);
      this.target.append(svg('path', {d: `M${across} ${foot}v4`, stroke: GREY}));
      this.put(words, across, foot + (x._rotate ? 9 : 13), x._rotate ? {align: 'right', turn: -x._rotate} : {});
    }
    if (x.show) this.level(this.bottom, GREY);
    if (x.show && x.label) this.put(x.label, left + width / 2, foot + x._size + 7, {size: 12});
    if (y.show && y.label) this.put(y.label, left - y._size - 8, top + height / 2, {size: 12, turn: -90});
  }
}

function chartImage({plot, spec}, id) {
  const painter = new SvgPainter(plot, id);
  painter.axes();
  painter.clipped(() => {
    spec.under?.(painter);
    spec.layers?.forEach(layer => painter.layer(layer, drawableIn(spec)));
    spec.over?.(painter);
  });
  drawHeading(spec.heading, painter);
  return painter.element;
}

function figureImage(card, name, keys) {
  const frame = card.querySelector('.charts').getBoundingClientRect();
  const titles = [name, card.querySelector('.subtitle')?.textContent].filter(Boolean);
  const legend = [...card.querySelectorAll('.legend span')];
  const top = IMAGE_MARGIN + 20 * titles.length;
  const bottom = Math.max(frame.bottom, ...legend.map(key => key.getBoundingClientRect().bottom));
  const [width, height] = [frame.width + 2 * IMAGE_MARGIN, top + bottom - frame.top + IMAGE_MARGIN].map(Math.ceil);
  const placed = (onScreen, down, ...content) => {
    const box = onScreen.getBoundingClientRect();
    const at = [IMAGE_MARGIN + box.left - frame.left, top + box.top - frame.top + down];
    return svg('g', {transform: `translate(${at.map(pixels => pixels.toFixed(2))})`}, content);
  };
  return svg('svg', {width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': 'Arial, Helvetica, sans-serif'},
    svg('rect', {width, height, fill: 'white'}),
    titles.map((words, line) => svgText(words, IMAGE_MARGIN, IMAGE_MARGIN + 8 + 20 * line,
      line ? {align: 'left', size: 12} : {align: 'left', size: 14, weight: 600, colour: INK})),
    [...card.querySelectorAll('swathe-chart')].map((chart, i) => placed(chart, 0, chartImage(chart, `plot${i}`))),
    legend.map((key, i) => placed(key, 4, keyShape(keys[i]), svgText(keys[i].label, 20, 5, {align: 'left', size: 12, colour: INK}))));
}

async function saveImage(card, name, keys, format) {
  const text = new XMLSerializer().serializeToString(figureImage(card, name, keys));
  const address = URL.createObjectURL(format === 'svg' ? new Blob([text], {type: 'image/svg+xml'}) : await asPng(text));
  el('a', {href: address, download: `${name.replace(/[^\p{L}\p{N}+]+/gu, '-').replace(/^-|-$/g, '')}.${format}`}).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

async function asPng(text) {
  const image = el('img', {src: 'data:image/svg+xml,' + encodeURIComponent(text)});
  await image.decode();
  const canvas = el('canvas', {width: PNG_SCALE * image.width, height: PNG_SCALE * image.height});
  canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise(resolve => canvas.toBlob(resolve));
}
