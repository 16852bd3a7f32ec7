// One run's times, masses and sampling. Each function gives a figure's `show`.

const minutes = seconds => seconds / 60;

function interpolate(xs, ys, x) {
  const after = xs.findIndex(place => place >= x);
  const right = after < 0 ? xs.length - 1 : Math.max(1, after);
  return ys[right - 1] + (ys[right] - ys[right - 1]) * (x - xs[right - 1]) / (xs[right] - xs[right - 1]);
}

function retentionFit({timeFit: fit, sample}, asDeviation) {
  const fitted = fit.irt.length > 1;
  if (!fitted && !sample.irt.some(known)) return 'Retention times were not calibrated.';
  const deviation = asDeviation && fitted;
  const shown = (seconds, irt) => (deviation ? seconds - interpolate(fit.irt, fit.seconds, irt) : minutes(seconds));
  const windowed = fitted && fit.halfWindowSeconds.every(known);
  const edge = side => fit.irt.map((irt, i) => shown(fit.seconds[i] + side * (fit.halfWindowSeconds[i] ?? 0), irt));
  const y = sample.seconds.map((seconds, i) => shown(seconds, sample.irt[i]));
  const [low, high] = rangeOf({}, deviation || !y.length ? [...y, ...edge(-1), ...edge(1)] : y);
  return {
    x: {label: 'Library retention time', range: rangeOf({}, y.length ? sample.irt : fit.irt)},
    y: {
      label: deviation ? 'Observed − fit (s)' : 'Observed (min)',
      range: [deviation ? low : Math.max(0, low), high],
    },
    layers: [
      y.length > 0 &&
        {kind: 'dots', x: sample.irt, y, colour: BLUE + 'aa', width: 1.5, label: 'Precursors at 1% FDR'},
      fitted && {kind: 'line', x: fit.irt, y: edge(0), colour: ORANGE, width: 1, label: 'Fit'},
    ].filter(Boolean),
    under: painter => windowed && painter.between(fit.irt, edge(-1), edge(1), ORANGE + '30'),
    keys: [windowed && {kind: 'bars', colour: ORANGE + '40', label: 'Window searched'}],
    caption: !y.length ? NOTHING_PASSES
      : windowed ? 'Points should thin out well before the edges of the window.'
      : fitted ? 'The whole run was searched, and the distance from the fit was scored.'
      : 'No fit was made, so the whole run was searched for every peptide.',
  };
}

function massErrorsAbsent({sample}) {
  if (sample.rawPpm.some(known)) return null;
  return sample.seconds.length ? 'This method measures no mass errors.' : NOTHING_PASSES;
}

function massErrors({rawErrors, calibratedErrors}) {
  return {
    x: {label: 'Fragment mass error (ppm)', range: binRange(rawErrors)},
    y: {label: 'Precursors', range: [0, null], whole: true},
    layers: [
      outline(rawErrors, {colour: ORANGE, fill: ORANGE + '22', label: 'As measured'}),
      outline(calibratedErrors, {colour: BLUE, fill: BLUE + '33', label: 'After calibration'}),
    ],
    under: painter => painter.upright(0, GREY, 1, [4, 3]),
    caption: 'The mean over each peak’s fragments. Calibration should centre it on zero.',
  };
}

function massDrift({sample, rawErrors}) {
  const dots = {kind: 'dots', x: sample.seconds.map(minutes), width: 1.5};
  return {
    x: {label: 'Retention time (min)'},
    y: {label: 'Fragment mass error (ppm)', range: binRange(rawErrors)},
    layers: [
      {...dots, y: sample.rawPpm, colour: ORANGE + 'aa', label: 'As measured'},
      {...dots, y: sample.calibratedPpm, colour: BLUE + 'aa', label: 'After calibration'},
    ],
    over: painter => painter.level(0, MUTED, 1, [4, 3]),
    caption: 'Any drift along the gradient should be gone after calibration.',
  };
}

function pointsPerPeak({pointsPerPeak: histogram, medianPoints}) {
  if (!known(medianPoints)) return sum(histogram.counts) ? 'The cycle time is not known.' : NOTHING_PASSES;
  const x = binCentres(histogram);
  return {
    x: {label: 'Scans between the peak boundaries', range: binRange(histogram), whole: true},
    y: {label: 'Precursors', range: [0, null], whole: true},
    layers: [{kind: 'bars', x, y: histogram.counts, colour: BLUE}],
    over: painter => painter.upright(medianPoints, ORANGE, 1.5, [4, 3]),
    keys: [{colour: ORANGE, dash: [4, 3], label: `Median ${plain(medianPoints)}`}],
    tip: at => [counted(x[nearest(x, at)], 'point'), counted(histogram.counts[nearest(x, at)], 'precursor')],
    caption: 'With fewer than five points, areas become imprecise.',
  };
}
