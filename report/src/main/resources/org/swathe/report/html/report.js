// The search report. The address says what is shown: #quality, #run/3, #changes or #peaks/PEPTIDEK2/3.

function main() {
  const overview = embedded.get('overview');
  const names = {quality: 'Quality', ...(overview.runs.length > 1 && {changes: 'Differences'}), peaks: 'Peaks'};
  const tabs = Object.entries(names).map(([view, name]) => el('a', {href: `#${view}`}, name));
  const changes = new ChangesView(overview);
  const quality = new QualityView(overview);
  const peaks = el('div');
  let viewer;
  document.body.append(masthead('Search report', overview.version, tabs), quality.element, changes.element, peaks);

  async function showPeaks(id, run) {
    const index = await part('index');
    if (!viewer) fill(peaks, (viewer = new PeakView(overview, index)).element);
    if (!id) viewer.finder.box.focus({preventScroll: true});
    await viewer.show(id, run);
  }

  async function route() {
    const [view, subject, run] = location.hash.slice(1).split('/').map(decoded);
    const current = view in names ? view : 'quality';
    const views = {quality: quality.element, changes: changes.element, peaks};
    if (views[current].hidden) scrollTo(0, 0);
    Object.entries(views).forEach(([name, element]) => (element.hidden = name !== current));
    tabs.forEach(tab => tab.setAttribute('aria-current', tab.hash === `#${current}`));
    if (current === 'changes') {
      await changes.show();
    } else if (current === 'peaks') {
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
