// A plot on the page: it follows its width, zooms, and says what is under the pointer.

const tipBox = el('div.tip', {hidden: true});

function showTip(lines, event) {
  tipBox.hidden = !lines;
  if (!lines) return;
  document.body.append(fill(tipBox, lines.filter(Boolean).map(line => el('div', {}, line))));
  const flipped = event.clientX + tipBox.offsetWidth + 40 > innerWidth;
  tipBox.style.left = `${event.clientX + (flipped ? -tipBox.offsetWidth - 12 : 14)}px`;
  tipBox.style.top = `${Math.min(event.clientY + 14, innerHeight - tipBox.offsetHeight - 4)}px`;
}

class Chart extends HTMLElement {
  constructor(spec) {
    super();
    this.spec = spec;
    this.style.height = `${spec.height ?? PLOT_HEIGHT}px`;
    this.classList.toggle('clickable', Boolean(spec.click));
    this.reset = el('button.step.reset', {onclick: () => this.zoomTo(null)}, 'Zoom out');
    this.watcher = new ResizeObserver(([{contentRect}]) => {
      this.width = Math.floor(contentRect.width);
      this.draw();
    });
  }

  connectedCallback() {
    this.watcher.observe(this);
  }

  disconnectedCallback() {
    this.watcher.disconnect();
    this.plot?.destroy();
    this.plot = null;
    showTip(null);
  }

  /** Fades every labelled layer but this one; null brings them back. */
  emphasise(label) {
    const mine = this.spec.layers?.some(layer => layer.label === label);
    this.emphasised = mine ? label : null;
    this.plot?.redraw(false);
  }

  draw() {
    if (!this.width || !this.isConnected) return;
    this.plot?.destroy();
    this.plot = drawPlot(this.spec, this, {
      width: this.width,
      zoom: this.zoom,
      faded: layer => this.emphasised && (layer.label ?? layer.partOf) !== this.emphasised,
      hooks: {setSelect: [plot => this.zoomTo(plot.select)]},
    });
    const {over} = this.plot;
    over.onmousemove = event => showTip(this.spec.tip?.(...this.pointed(event)), event);
    over.onmouseleave = () => showTip(null);
    over.onclick = event => this.spec.click?.(...this.pointed(event));
    if (this.zoom) this.append(this.reset);
    else this.reset.remove();
  }

  pointed(event) {
    const {left, top} = this.plot.over.getBoundingClientRect();
    return [this.plot.posToVal(event.clientX - left, 'x'), this.plot.posToVal(event.clientY - top, 'y')];
  }

  zoomTo(selection) {
    if (selection && !(selection.width > 0)) return;
    const edges = selection && [selection.left, selection.left + selection.width];
    this.zoom = edges?.map(edge => this.plot.posToVal(edge, 'x'));
    // uPlot is still handling the event.
    setTimeout(() => this.draw());
  }
}

customElements.define('swathe-chart', Chart);
