// The search report. The address says what is shown: #quality, #run/3 or #peaks/PEPTIDEK2/3.

function main() {
  const overview = embedded.get('overview');
  const tabs = [el('a', {href: '#quality'}, 'Quality'), el('a', {href: '#peaks'}, 'Peaks')];
  const quality = new QualityView(overview);
  const peaks = el('div');
  let viewer;
  document.body.append(masthead('Search report', overview.version, tabs), quality.element, peaks);

  async function showPeaks(id, run) {
    const index = await part('index');
    if (!viewer) fill(peaks, (viewer = new PeakView(overview, index)).element);
    if (!id) viewer.finder.box.focus({preventScroll: true});
    await viewer.show(id, run);
  }

  async function route() {
    const [view, subject, run] = location.hash.slice(1).split('/').map(decoded);
    const onPeaks = view === 'peaks';
    if (peaks.hidden === onPeaks) scrollTo(0, 0);
    [quality.element.hidden, peaks.hidden] = [onPeaks, !onPeaks];
    tabs.forEach((tab, i) => tab.setAttribute('aria-current', onPeaks === (i === 1)));
    if (onPeaks) {
      await showPeaks(subject, run - 1).catch(error => fill(peaks, problem(error)));
    } else if (view === 'run' && overview.runs[subject - 1]) {
      await quality.showRun(subject - 1);
      quality.details.scrollIntoView();
      // So that the same link works a second time.
      history.replaceState(null, '', '#quality');
    }
  }

  addEventListener('hashchange', route);
  route();
}

/** An address that was cut short is taken as it stands. */
function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
