// How the runs group, and how each condition varies.

const MOST_LABELLED_RUNS = 16;

/** The runs of each condition, with a colour. More conditions than colours get none of their own. */
function runGroups({conditions, runs}) {
  const coloured = conditions.length <= PALETTE.length ? conditions : [];
  const listed = new Set(coloured.flatMap(condition => condition.runs));
  const others = indices(runs.length).filter(run => !listed.has(run));
  return [
    ...coloured.map(({name, runs: own}, i) => ({label: name, runs: own, colour: PALETTE[i]})),
    others.length > 0 && {label: listed.size ? 'Other runs' : undefined, runs: others, colour: listed.size ? GREY : BLUE},
  ].filter(Boolean);
}

/** The point that is closest on the screen, given the ranges of the axes. */
function nearestPoint(xs, ys, x, y) {
  const [width, height] = [xs, ys].map(values => largest(values) - smallest(values) || 1);
  return nearest(xs.map((across, i) => (known(across) && known(ys[i]) ? Math.hypot(2 * (across - x) / width, (ys[i] - y) / height) : Infinity)), 0);
}

function pcaFigure(overview) {
  const {rows, scores, shares} = overview.components;
  const names = runNames(overview);
  const short = shortNames(names);
  const conditionOf = run => overview.conditions.find(condition => condition.runs.includes(run))?.name;
  const pairs = [[0, 1], [0, 2], [1, 2]].filter(([, second]) => second < scores.length);
  return figure({
    title: 'Principal components',
    choices: pairs.length > 1 ? pairs.map(pair => pair.map(pc => `PC${pc + 1}`).join(', ')) : undefined,
    show(choice) {
      if (!pairs.length) return 'This takes three runs that have proteins in common.';
      const [xs, ys] = pairs[choice].map(pc => scores[pc]);
      const [x, y] = pairs[choice].map(pc => {
        const margin = 0.12 * (largest(scores[pc]) - smallest(scores[pc]));
        return {label: `PC${pc + 1} (${percent(shares[pc])} of the variance)`, range: [smallest(scores[pc]) - margin, largest(scores[pc]) + margin]};
      });
      const absent = xs.filter(score => !known(score)).length;
      const at = (...place) => nearestPoint(xs, ys, ...place);
      return {
        x, y, fixed: true,
        layers: runGroups(overview).map(({label, colour, runs}) =>
          ({kind: 'dots', label, colour, width: names.length > MOST_NAMED_RUNS ? 2.5 : 4.5, x: runs.map(run => xs[run]), y: runs.map(run => ys[run])})),
        over: painter => names.length <= MOST_LABELLED_RUNS &&
          short.forEach((name, run) => known(xs[run]) && painter.text(name, xs[run], ys[run], xs[run] > 0 ? {align: 'right', dx: -8} : {align: 'left', dx: 8})),
        tip: (...place) => [names[at(...place)], conditionOf(at(...place))],
        click: (...place) => (location.hash = `run/${at(...place) + 1}`),
        caption: `Of the log amounts of ${counted(rows, 'protein group')}. Replicates should lie together.` +
          (absent ? ` Left out for lacking most of them: ${counted(absent, 'run')}.` : ''),
      };
    },
  });
}

function conditionCvFigure({conditions}) {
  const kinds = [['Precursors', 'precursorCvs'], ['Protein groups', 'proteinCvs']];
  return figure({
    title: 'CVs by condition',
    choices: kinds.map(([name]) => name),
    show(choice) {
      const boxes = conditions.map(condition => condition[kinds[choice][1]]);
      if (!boxes.flat().some(known)) return 'A CV needs quantities in three runs of one condition.';
      const at = x => Math.max(0, Math.min(boxes.length - 1, Math.round(x)));
      return {
        ...namedRuns(conditions.map(condition => condition.name)),
        y: {label: 'CV (%)', range: [0, 1.08 * largest(boxes.flat())]},
        over: painter => boxes.forEach(([low, lower, median, upper, high], i) => {
          if (!known(median)) return;
          const colour = conditions.length <= PALETTE.length ? PALETTE[i] : BLUE;
          const half = Math.min(0.35, 0.07 * boxes.length);
          painter.line([[i, low], [i, high]], colour, 1.5);
          painter.box(i - half, i + half, lower, upper, colour);
          painter.line([[i - half, median], [i + half, median]], 'white', 2);
        }),
        tip: x => [conditions[at(x)].name, counted(conditions[at(x)].runs.length, 'run'), `Median CV ${unit(fixed(boxes[at(x)][2], 1), '%')}`],
        caption: 'The median, the quartiles, and the 10th and 90th percentiles. A CV takes three runs.',
      };
    },
  });
}
