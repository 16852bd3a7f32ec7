// The page of `swathe validate`.

function main() {
  const {version, qValue, quantity, notes, columns, groups: all, dilutions} = embedded.get('validation');
  const valueOf = (group, column) => group.figures[columns.indexOf(column)];
  const overall = column => valueOf(all.at(-1), column);
  // The last group pools the others, which the plots show apart.
  const groups = (all.length > 1 ? all.slice(0, -1) : [{...all[0], name: 'All runs'}])
    .map((group, i) => ({...group, colour: PALETTE[i % PALETTE.length]}));
  const threshold = `at q ≤ ${plain(100 * qValue)}%`;
  const plots = (...figures) => el('div.plots', {}, figures.filter(Boolean).map(([title, plot]) =>
    figure({title, show: () => plot})));
  const diluted = new Set(dilutions.map(dilution => dilution.concentration)).size > 1;

  const content = fill(el('main.sheet'),
    el('div.tiles', {},
      tile(percent(overall('True.FDR'), 2), 'of rows are false', threshold),
      tile(percent(overall('Sensitivity'), 2), `of ${counted(overall('Expected'), 'expected peak')} found`, threshold),
      known(overall('Median.CV')) &&
        tile(percent(overall('Median.CV'), 1), 'median CV', `between replicates, ${quantity}`),
      known(overall('Median.Slope')) && tile(fixed(overall('Median.Slope'), 2), 'median slope', '1 is ideal')),
    section('Identification', notes.length > 0 && el('p.remarks', {}, notes.join(' ')), plots(
      ['FDP against FDR',
        byQ(groups, 'error', 'FDP (%)', 'On or below the dashed line, q-values hold.')],
      ['Sensitivity', byQ(groups, 'sensitivity', 'Expected peaks found (%)')],
      ['Pseudo-ROC curve', rocPlot(groups, known(overall('AUC')))])),
    dilutions.length > 0 && section('Quantities', plots(
      ['Coefficients of variation', distribution(groups, 'cvs', 'CV (%)',
        {absent: 'A CV needs three replicates.', caption: 'Of the true rows that pass, between replicates.'})],
      diluted && ['Slopes', distribution(groups, 'slopes', 'Slope of log quantity on log concentration',
        {absent: NEEDS_DILUTIONS, ideal: 1, caption: 'Below 1, ratios are compressed.'})],
      diluted && ['Linearity', distribution(groups, 'rSquared', 'r²',
        {absent: NEEDS_DILUTIONS, caption: 'The first bin holds all below it.'})],
      diluted && ['Sensitivity by concentration', byConcentration(dilutions, 'sensitivity', 'Sensitivity (%)')],
      diluted && ['CV by concentration', byConcentration(dilutions, 'cv', 'Median CV (%)')])),
    section('Figures', table([
      {head: 'Runs', words: true, cell: group => group.name},
      ...columns.filter(column => all.some(group => known(valueOf(group, column)))).map(column =>
        ({head: column.replaceAll('.', ' '), cell: group => figureText(column, valueOf(group, column))})),
    ], all)));
  document.body.append(masthead('Validation', version), content);
}

const SHARES = ['Sensitivity', 'Precision', 'True.FDR', 'Median.CV'];
const COUNTS = ['Expected', 'True', 'False', 'Series'];

function figureText(column, value) {
  return SHARES.includes(column) ? percent(value, 2) : COUNTS.includes(column) ? count(value) : fixed(value, 3);
}
