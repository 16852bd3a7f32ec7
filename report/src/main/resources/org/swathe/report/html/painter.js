// Colours, and drawing on a plot what is not a series: borders, shades and labels.

const INK = '#1d2733';
const MUTED = '#5d6b7a';
const GREY = '#a9b4c0';
const BLUE = '#2f6fba';
const PALE_BLUE = '#a9c7ea';
const ORANGE = '#e07b1a';
const AMBER = '#a8620a';
const GRID = '#edf0f4';
/** After Okabe and Ito and after Tol, whose colours stay apart for colour-blind readers. */
const PALETTE = [
  BLUE, ORANGE, '#009e73', '#cc79a7', '#56b4e9', '#882255',
  '#ddcc77', '#117733', '#332288', '#999933', '#aa4499', '#7f8c99',
];

let fontFamily;

function font(pixels, weight = 400) {
  fontFamily ??= getComputedStyle(document.body).fontFamily;
  return `${weight} ${pixels}px ${fontFamily}`;
}

/** Takes places in the plot's own units, and sizes in CSS pixels. */
class Painter {
  constructor(plot) {
    this.plot = plot;
    this.pen = plot.ctx;
    this.pixel = devicePixelRatio;
    ({min: this.left, max: this.right} = plot.scales.x);
    ({min: this.bottom, max: this.top} = plot.scales.y);
  }

  /** Runs `draw` with nothing falling outside the axes. */
  clipped(draw) {
    const {left, top, width, height} = this.plot.bbox;
    this.pen.save();
    this.pen.beginPath();
    this.pen.rect(left, top, width, height);
    this.pen.clip();
    draw?.(this);
    this.pen.restore();
  }

  /** In CSS pixels. */
  place(x, y) {
    return [this.plot.valToPos(x, 'x', true) / this.pixel, this.plot.valToPos(y, 'y', true) / this.pixel];
  }

  line(points, colour, width = 1, dash = []) {
    this.trace(points);
    Object.assign(this.pen, {strokeStyle: colour, lineWidth: width * this.pixel, lineCap: 'butt'});
    this.pen.setLineDash(dash.map(length => length * this.pixel));
    this.pen.stroke();
  }

  upright(x, ...style) {
    this.line([[x, this.bottom], [x, this.top]], ...style);
  }

  level(y, ...style) {
    this.line([[this.left, y], [this.right, y]], ...style);
  }

  /** Fills the space between two curves. */
  between(xs, lows, highs, colour) {
    this.polygon([...xs.map((x, i) => [x, lows[i]]), ...xs.map((x, i) => [x, highs[i]]).reverse()], colour);
  }

  polygon(points, colour) {
    this.trace(points);
    this.pen.fillStyle = colour;
    this.pen.fill();
  }

  box(left, right, low, high, colour) {
    this.between([left, right], [low, low], [high, high], colour);
  }

  text(words, x, y, {dx = 0, dy = 0, ...style} = {}) {
    const [across, down] = this.place(x, y);
    this.write(words, across + dx, down + dy, style);
  }

  /** At a place in CSS pixels. Words wider than `room` lose their start. Returns the width. */
  write(words, across, down, {colour = MUTED, align = 'center', size = 11, weight, room = Infinity}) {
    this.pen.save();
    Object.assign(this.pen, {
      font: font(size * this.pixel, weight), fillStyle: colour, textAlign: align, textBaseline: 'middle',
    });
    const width = () => this.pen.measureText(words).width / this.pixel;
    while (width() > room && words.length > 2) words = '…' + words.slice(2);
    this.put(words, across, down, {colour, align, size, weight});
    const taken = width();
    this.pen.restore();
    return taken;
  }

  put(words, across, down) {
    this.pen.fillText(words, across * this.pixel, down * this.pixel);
  }

  trace(points) {
    this.pen.beginPath();
    for (const [x, y] of points) this.pen.lineTo(...this.place(x, y).map(at => at * this.pixel));
  }
}
