// The quantities of a precursor and of its protein, run by run.

function quantityPlot(names, profile, groups, choose) {
  if (!profile) return 'This precursor does not pass 1% over all runs, so the matrices leave it out.';
  const {places, at, spec} = runAxis(names);
  const marks = {...runMarks('bars', names.length), x: places};
  return {
    ...spec,
    y: {label: 'Normalised quantity', range: [0, null], format: compact},
    layers: groups.map(({label, colour, runs}) =>
      ({...marks, label, colour, y: profile.map((quantity, run) => (runs.includes(run) ? quantity : null))})),
    tip: x => [names[at(x)], profile[at(x)] ? compact(profile[at(x)]) : 'Not quantified'],
    click: x => choose(at(x)),
  };
}

/** Each line is divided by its own mean, so lines that agree fall together. */
function proteinPlot(names, protein, own, siblings, choose) {
  if (!protein) return 'The protein group does not pass 1%, or has no peptide of its own to quantify it.';
  const {places, at, spec} = runAxis(names);
  const meanLog = values => sum(values.map(Math.log)) / values.length;
  const centre = Math.exp(meanLog(protein.filter(known)));
  const relative = profile => {
    const ratios = profile.map((value, run) => value / protein[run]).filter(ratio => ratio > 0 && known(ratio));
    return profile.map(value => value / Math.exp(meanLog(ratios)) / centre);
  };
  const line = (profile, style) => {
    const layer = {x: places, y: relative(profile), ...style};
    if (names.length > MOST_NAMED_RUNS) return {...layer, ...runMarks('dots', names.length)};
    return style.width === 1 ? {...layer, kind: 'line'} : lineWithDots(layer);
  };
  const layers = [
    (names.length > MOST_NAMED_RUNS ? [] : siblings).map(profile => line(profile, {colour: '#c3ccd6', width: 1, label: 'Its other precursors'})),
    own ? line(own, {colour: BLUE, label: 'This precursor'}) : [],
    line(protein, {colour: ORANGE, width: 2.25, label: 'Protein group (MaxLFQ)'}),
  ].flat(2);
  const range = rangeOf({log: true}, [0.7, 1.4, ...layers.flatMap(layer => layer.y)]);
  return {
    ...spec,
    y: {label: 'Relative to the mean', log: true, range},
    layers,
    tip: x => [names[at(x)], protein[at(x)] ? `MaxLFQ ${compact(protein[at(x)])}` : 'Not quantified'],
    click: x => choose(at(x)),
  };
}
