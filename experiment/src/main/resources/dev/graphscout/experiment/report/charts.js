// Each function gives the ECharts option of one chart at a width, or null if it has nothing to show.

const HINDSIGHT = 'perfect tour';
const variantOf = (row) => (row.scheme === 'none' ? 'alone' : row.lambda === 'auto' ? row.scheme : `${row.scheme} λ = ${row.lambda}`);
const colourOf = (row) => (row.kind === 'model' ? COLOURS[0] : row.online ? GREY : COLOURS[2]);

// Each online method alone, guarded and at its best λ. Variants that walk alike share a row.
function mainRows({ comparison: { standings }, spreads }) {
  const rows = [];
  groupBy(standings.filter((row) => row.online), (row) => row.method).forEach(([method, variants]) => {
    const alone = variants.find((row) => row.scheme === 'none');
    const shown = variants.filter((row, k) => k === 0 || row === alone || variantOf(row) === 'guarded');
    groupBy(shown, (row) => [row.cost, ...spreads[row.label].quantiles].join()).forEach(([, same]) => {
      const name = same.length > 1 ? `${method}, ${same.map((row) => variantOf(row).replace('λ = ', '')).join(' = ')}` : same[0].label;
      rows.push({ ...same[0], name, spread: spreads[same[0].label] });
    });
  });
  if (rows.length < 2) return [];
  const best = standings.filter((row) => row.label === HINDSIGHT).map((row) => ({ ...row, name: 'hindsight tour', spread: spreads[HINDSIGHT] }));
  return best.concat(rows.sort((a, b) => a.againstNn.mean - b.againstNn.mean).slice(0, 30));
}

function rankingChart(section, width) {
  const rows = mainRows(section);
  if (!rows.length) return null;
  const gaps = rows[0].spread.gapClosed !== undefined;
  const note = ({ spread, againstNn }) => (gaps ? percent(100 * spread.gapClosed, 0) : signed(change(againstNn.mean)));
  const means = { type: 'scatter', symbolSize: 9, markLine: reference({ xAxis: 0 }),
    data: rows.map((row, k) => ({ name: row.name, value: [change(row.againstNn.mean), k], itemStyle: { color: colourOf(row), opacity: 1 } })) };
  return rowChart(width, rows.map((row) => ({ name: row.name, note: note(row) })), 'cost against NN', gaps ? 'gap closed' : 'mean',
    [...rows.map(({ againstNn: { low, high, mean }, ...row }, k) => whisker(change(low ?? mean), change(high ?? mean), k, colourOf(row))), means]);
}

function spreadChart(section, width) {
  const rows = mainRows(section).filter((row) => row.label !== 'nn');
  if (!rows.length || rows[0].pairs < 3) return null;
  const boxes = { type: 'boxplot', boxWidth: [8, 12], markLine: reference({ xAxis: 0 }),
    data: rows.map((row) => ({ name: row.name, value: row.spread.quantiles.map(change), itemStyle: { borderColor: colourOf(row), borderWidth: 1.5 } })) };
  return rowChart(width, rows.map(({ name, spread }) => ({ name, note: signed(change(spread.quantiles[4])) })), 'cost against NN', 'worst case', [boxes]);
}

function syntheticRows({ comparison: { standings } }, tree) {
  return standings.filter((row) => !row.online && row.kind !== 'perfect' && (row.kind === 'synthetic' && row.method.endsWith('tree')) === tree);
}

function errorLines(rows, measure, height) {
  const curves = groupBy(rows.filter((row) => row[measure] !== undefined), (row) => `${row.kind === 'given' ? 'given, ' : ''}${variantOf(row)}`)
    .map(([name, own]) => ({ name, dashed: own[0].scheme === 'none', points: own.map((row) => [row[measure], height(row)]).sort((a, b) => a[0] - b[0]) }));
  const main = curves.filter(({ name }) => !name.includes('λ'));
  return curves.length ? distinctLines(main.concat(evenly(curves.filter(({ name }) => name.includes('λ')), COLOURS.length - main.length))) : [];
}

// The curves of the synthetic predictions, and below them one row for each model, on the same axis.
function learnedChart(section, tree, width) {
  const models = section.comparison.standings.filter((row) => row.online && row.scheme === 'none'
    && section.spreads[row.label].error && section.trees.includes(row.method) === tree).slice(0, 12);
  const curves = errorLines(syntheticRows(section, tree), 'relativeError', (row) => change(row.againstNn.mean));
  if (!curves.length || (section.byLength && !models.length)) return null;
  const errors = models.map((row) => section.spreads[row.label].error);
  const all = curves.flatMap(({ data }) => data.map(([x]) => x)).concat(errors.flatMap(({ low, high, mean }) => [low ?? mean, high ?? mean]));
  const [least, most] = [Math.min(0, ...all), Math.max(0.01, ...all)];
  const range = { min: least - 0.03 * (most - least), max: most + 0.03 * (most - least) };
  const errorAxis = (more) => axis('relative error', 28, { ...range, splitNumber: width < 600 ? 3 : 8, axisLabel: { showMinLabel: false, showMaxLabel: false }, ...more });
  curves[0].markLine = reference({ yAxis: 0 });
  const diamonds = (name, data, more) => ({ name, data, type: 'scatter', symbol: 'diamond', symbolSize: 11, color: INK, z: 5, itemStyle: { opacity: 1, borderColor: '#fff' }, ...more });
  const marks = models.length ? [diamonds('model, alone', models.map((row, k) => ({ name: row.method, value: [errors[k].mean, change(row.againstNn.mean)] })))] : [];
  const option = plot(width, errorAxis(), percentAxis('cost against NN', 50), [...curves, ...marks]);
  if (!models.length) return option;
  const below = { xAxisIndex: 1, yAxisIndex: 1 };
  const pixelOf = (error) => ((width - 92) * (error - range.min)) / (range.max - range.min);
  const rows = errors.flatMap(({ low, high, mean }, k) => {
    const [before, after] = [pixelOf(mean), width - 92 - pixelOf(mean)];
    const figure = `: ${mean.toFixed(3).replace(/^-(?=[0.]+$)/, '')}`;
    const text = fit(models[k].method, Math.max(before, after) + 10 - widthOf(figure)) + figure;
    const label = { show: true, position: 'top', align: after > before ? 'left' : 'right', distance: 2, color: INK, formatter: () => text };
    return [whisker(low ?? mean, high ?? mean, k, INK, below), diamonds('', [{ name: models[k].method, value: [mean, k] }], { ...below, label })];
  });
  const height = 34 * models.length;
  return { ...option, pixels: option.pixels + height + 14, series: option.series.concat(rows),
    grid: [option.grid, { ...option.grid, top: option.grid.top + option.grid.height + 14, height }],
    xAxis: [errorAxis({ name: '', axisLabel: { show: false }, axisTick: { show: false } }), errorAxis({ gridIndex: 1 })],
    yAxis: [option.yAxis, { type: 'category', gridIndex: 1, inverse: true, show: false, data: models.map((_, k) => k) }] };
}

function lengthChart(section, tree, width) {
  const curves = section.byLength ? errorLines(syntheticRows(section, tree), 'lengthError', (row) => row.ratio) : [];
  if (!curves.length) return null;
  const nn = section.comparison.standings.find((row) => row.label === 'nn');
  if (nn) curves[0].markLine = reference({ yAxis: nn.ratio });
  return plot(width, axis('length error', 28), axis('cost ÷ MST', 50), curves);
}

// Synthetic predictions are left to the charts of errors, which show their λ values already.
function lambdaChart({ comparison: { standings } }, width) {
  const numbered = standings.filter((row) => row.online && row.scheme !== 'none' && row.lambda !== 'auto');
  const lambdas = [...new Set(numbered.map((row) => row.lambda))].sort((a, b) => a - b);
  const curves = groupBy(numbered, (row) => `${row.method}, ${row.scheme}`).filter(([, rows]) => rows.length > 1)
    .map(([name, rows]) => ({ name, points: rows.map((row) => [lambdas.indexOf(row.lambda), change(row.againstNn.mean)]).sort((a, b) => a[0] - b[0]) }));
  if (!curves.length) return null;
  const series = distinctLines(curves);
  series[0].markLine = reference({ yAxis: 0 });
  return plot(width, axis('λ', 28, { type: 'category', data: lambdas }), percentAxis('cost against NN', 50), series);
}

function sizeChart({ comparison: { dataset, standings } }, sizes, width) {
  const curves = standings.map((row) => ({ row, curve: sizes.find((each) => each.dataset === dataset && each.label === row.label.replace(/ \(reached [^)]*\)/, '')) }))
    .filter(({ curve }) => curve).sort((a, b) => (b.row.label === 'nn') - (a.row.label === 'nn'));
  if (!curves.length) return null;
  const alone = curves.filter(({ row }) => row.scheme === 'none').slice(0, 4);
  const shown = alone.concat(evenly(curves.filter(({ row }) => row.scheme !== 'none' && row.online), COLOURS.length - alone.length));
  return plot(width, axis('vertices', 28, { type: 'log', logBase: 2 }), axis('cost ÷ MST', 50), distinctLines(shown.map(({ row, curve }) => (
    { name: row.label.replace(HINDSIGHT, 'hindsight tour'), dashed: row.scheme !== 'none', points: Object.entries(curve.ratios).map(([size, ratio]) => [Number(size), ratio]) }))));
}

function changeChart(curves, width) {
  const shown = curves.filter(({ label, points }) => points.length > 1 && label !== 'nn');
  if (!shown.length) return null;
  const series = distinctLines(shown.map(({ label, points }) => ({ name: label.replace(HINDSIGHT, 'hindsight tour'), dashed: label.includes(', '),
    points: points.map((point) => [100 * point.changedShare, change(point.againstNn)]) })));
  series[0].markLine = reference({ yAxis: 0 });
  return plot(width, percentAxis('share of edges closed or new', 28), percentAxis('cost against NN', 50), series);
}

// The best hypothesis is unknown. Its error is at most the least one seen, and taken to be at least 0.
function learningChart({ points }, width) {
  if (points.length < 2) return null;
  const least = Math.min(...points.map(({ eta }) => eta));
  const curves = [['PAC bound ε on the excess', ({ epsilon }) => epsilon], ['excess, at most', ({ eta }) => eta - Math.min(0, least)], ['excess, at least', ({ eta }) => eta - least]];
  const positive = curves.flatMap(([, value]) => points.map(value)).filter((value) => value > 0);
  if (!positive.length) return null;
  // The axis is logarithmic, but its lowest tick stands for 0.
  const floor = Math.floor(Math.log10(Math.min(...positive))) - 1;
  const decades = Math.max(2, Math.ceil(Math.log10(Math.max(...positive))) - floor);
  const interval = Math.ceil(decades / 7);
  const top = floor + interval * Math.ceil(decades / interval);
  const tick = (power) => (power === floor ? '0' : Math.max(-floor, top) <= 4 ? String(Number(`1e${power}`)) : `1e${power}`);
  const series = curves.filter(([, value]) => points.every((point) => Number.isFinite(value(point)))).map(([name, value]) => line(name,
    points.map((point) => ({ name: `${name}: ${short(value(point))}`, value: [point.samples, value(point) > 0 ? Math.log10(value(point)) : floor] })),
    name.startsWith('PAC') ? COLOURS[1] : COLOURS[name.endsWith('most') ? 0 : 5], { lineStyle: { type: name.startsWith('PAC') ? 'dashed' : 'solid' } }));
  const option = plot(width, axis('training samples', 28, { type: 'log' }),
    axis('excess error', 50, { min: floor, max: top, interval, axisLabel: { formatter: tick } }), series, 220);
  return { ...option, tooltip: { ...option.tooltip, formatter: (point) => point.name } };
}
