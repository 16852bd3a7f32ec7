// Saves a figure as a PNG. Its plots are drawn anew, finely enough for print.

const IMAGE_SCALE = 3;
const IMAGE_MARGIN = 14;

async function saveImage(figureElement, name, keys) {
  const frame = figureElement.querySelector('.charts').getBoundingClientRect();
  const titles = [name, figureElement.querySelector('.subtitle')?.textContent].filter(Boolean);
  const legend = [...figureElement.querySelectorAll('.legend span')].map(key => key.getBoundingClientRect());
  const top = IMAGE_MARGIN + 20 * titles.length;
  const height = Math.max(frame.bottom, ...legend.map(box => box.bottom)) - frame.top;
  const canvas = el('canvas', {
    width: IMAGE_SCALE * (frame.width + 2 * IMAGE_MARGIN),
    height: IMAGE_SCALE * (top + height + IMAGE_MARGIN),
  });
  const pen = canvas.getContext('2d');
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.scale(IMAGE_SCALE, IMAGE_SCALE);
  pen.textBaseline = 'middle';
  titles.forEach((words, line) => {
    Object.assign(pen, {font: line ? font(12) : font(14, 600), fillStyle: line ? MUTED : INK});
    pen.fillText(words, IMAGE_MARGIN, IMAGE_MARGIN + 8 + 20 * line, frame.width);
  });

  // From here on, things go where they are on the screen.
  pen.translate(IMAGE_MARGIN - frame.left, top - frame.top);
  Object.assign(pen, {font: font(12), fillStyle: INK});
  legend.forEach((box, i) => {
    pen.save();
    pen.translate(box.left, box.top + box.height / 2 - 5);
    drawKey(pen, keys[i]);
    pen.fillText(keys[i].label, 20, 5.5);
    pen.restore();
  });
  await Promise.all([...figureElement.querySelectorAll('swathe-chart')].map(chart => copyChart(chart, pen)));

  const file = name.replace(/[^\p{L}\p{N}+]+/gu, '-').replace(/^-|-$/g, '') + '.png';
  const address = URL.createObjectURL(await new Promise(resolve => canvas.toBlob(resolve)));
  el('a', {href: address, download: file}).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

async function copyChart(chart, pen) {
  const box = chart.getBoundingClientRect();
  const view = {width: box.width, zoom: chart.zoom, magnification: IMAGE_SCALE / devicePixelRatio};
  const plot = await new Promise(ready => drawPlot(chart.spec, el('div'), {...view, hooks: {ready: [ready]}}));
  pen.drawImage(plot.ctx.canvas, box.left, box.top, box.width, box.height);
  plot.destroy();
}
