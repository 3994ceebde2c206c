'use strict';
// Each function gives the ECharts option of one chart, or null if the data has nothing to show.

// Okabe and Ito's colours stay apart for colour-blind readers.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#6a3d9a', '#8c6d31', '#1f2933', '#999933'];
const GREY = '#7b8794';
const short = (value) => (typeof value === 'number' ? String(Number(value.toPrecision(4))) : '');
const variantOf = (row) => (row.scheme === 'none' ? 'alone' : `${row.scheme} λ = ${row.lambda}`);

function groupBy(rows, key) {
  const groups = new Map();
  rows.forEach((row) => groups.set(key(row), [...(groups.get(key(row)) ?? []), row]));
  return [...groups];
}

function spread(items, most) {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, k) => items[Math.round((k * (items.length - 1)) / (most - 1))]);
}

function axis(name, gap, more) {
  return { type: 'value', name, nameLocation: 'middle', nameGap: gap, scale: true,
    axisLine: { onZero: false }, splitLine: { lineStyle: { color: '#eef1f4' } }, ...more };
}

function plot(xAxis, yAxis, series, more) {
  return { animation: false, color: COLOURS, backgroundColor: '#fff', textStyle: { fontSize: 13 },
    // Rich text is never parsed as HTML, so labels from users' files stay text.
    tooltip: { renderMode: 'richText', formatter: (point) => `${point.name || point.seriesName}\n${[].concat(point.value).map(short).join(', ')}` },
    legend: { orient: 'vertical', right: 0, top: 20, textStyle: { width: 185, overflow: 'truncate' },
      data: [...new Set(series.map((each) => each.name).filter(Boolean))] },
    grid: { left: 75, right: 240, top: 20, bottom: 50 }, xAxis, yAxis, series, ...more };
}

function line(name, data, colour, more) {
  return { name, data, type: 'line', color: colour, symbol: 'circle', symbolSize: data.length > 30 ? 2 : 6, ...more };
}

function withNn(series, standings) {
  const nn = standings.find((row) => row.label === 'nn');
  const [first] = series;
  if (nn) {
    first.markLine = { silent: true, symbol: 'none', precision: 6, data: [{ yAxis: nn.ratio }],
      lineStyle: { color: GREY, type: 'dashed' }, label: { formatter: 'NN' } };
  }
  return series;
}

function rankingChart({ standings }) {
  const rows = standings.filter((row) => row.online).slice(0, 30);
  if (rows.length < 2) return null;
  const change = (ratio) => 100 * (ratio - 1);
  const colour = (row) => (row.kind === 'model' ? COLOURS[0] : GREY);
  const whiskers = rows.map((row, k) => line('', [row.againstNn.low, row.againstNn.high].map((end) => [change(end ?? row.againstNn.mean), k]),
    colour(row), { symbol: 'rect', symbolSize: [2, 10], silent: true }));
  const means = { type: 'scatter', symbolSize: 9,
    data: rows.map((row, k) => ({ name: row.label, value: [change(row.againstNn.mean), k], itemStyle: { color: colour(row), opacity: 1 } })),
    markLine: { silent: true, symbol: 'none', data: [{ xAxis: 0 }], lineStyle: { color: GREY }, label: { show: false } } };
  return plot(axis('cost against NN (lower is better)', 30, { axisLabel: { formatter: '{value}%' } }),
    { type: 'category', inverse: true, data: rows.map((row) => row.label), axisLine: { onZero: false }, axisTick: { show: false } },
    [...whiskers, means], { grid: { left: 10, right: 30, top: 10, bottom: 35, containLabel: true }, pixels: 80 + 26 * rows.length });
}

function errorChart({ standings }, measure) {
  const known = standings.filter((row) => row[measure] !== undefined && row.kind !== 'perfect');
  if (!known.length || (measure === 'lengthError' && known.length < 10)) return null;
  // Models that lie on top of each other share one caption.
  const models = known.filter((row) => row.online && row.scheme === 'none');
  const span = (key) => Math.max(...known.map((row) => row[key])) - Math.min(...known.map((row) => row[key]));
  const caption = (method) => {
    const own = models.find((row) => row.method === method);
    const close = models.filter((row) => Math.abs(row[measure] - own[measure]) <= 0.08 * span(measure) && Math.abs(row.ratio - own.ratio) <= 0.04 * span('ratio'));
    return close[0] === own ? close.map((row) => row.method).join(', ') : '';
  };
  const series = [];
  groupBy(known.filter((row) => !row.online).concat(known.filter((row) => row.online)), variantOf).forEach(([variant, rows], k) => {
    const colour = COLOURS[k % COLOURS.length];
    groupBy(rows.filter((row) => !row.online), (row) => (row.kind === 'given' ? 'given' : row.method)).forEach(([method, curve]) => {
      const tree = method.endsWith('tree');
      const points = curve.map((row) => [row[measure], row.ratio]).sort((a, b) => a[0] - b[0]);
      series.push(line(tree ? `${variant} (trees)` : variant, points, colour, { lineStyle: { type: tree ? 'dotted' : 'solid' } }));
    });
    series.push({ name: variant, type: 'scatter', color: colour, symbol: 'diamond', symbolSize: 14, z: 5,
      itemStyle: { opacity: 1, borderColor: '#fff' },
      label: { show: variant === 'alone', position: 'right', color: '#1f2933', textBorderColor: '#fff', textBorderWidth: 3, formatter: (point) => caption(point.name) },
      data: rows.filter((row) => row.online).map((row) => ({ name: row.method, value: [row[measure], row.ratio] })) });
  });
  return plot(axis(measure === 'lengthError' ? 'length error' : 'relative error', 30), axis('ratio (cost ÷ MST)', 48), withNn(series, standings));
}

function lambdaChart({ standings }) {
  const numbered = standings.filter((row) => row.scheme !== 'none' && row.lambda !== 'auto');
  const curves = groupBy(numbered, (row) => `${row.method}${row.wantedError === undefined ? '' : ` ${short(row.wantedError)}`}, ${row.scheme}`)
    .filter(([, rows]) => rows.length > 1);
  const online = curves.filter(([, rows]) => rows[0].online).slice(0, 8);
  const shown = online.concat(spread(curves.filter(([, rows]) => !rows[0].online), Math.min(6, 10 - online.length)));
  if (!shown.length) return null;
  const lambdas = [...new Set(numbered.map((row) => row.lambda))].sort((a, b) => a - b);
  const series = shown.map(([name, rows], k) => line(name, lambdas.map((lambda) => rows.find((row) => row.lambda === lambda)?.ratio ?? null),
    COLOURS[k], { connectNulls: true, lineStyle: { type: rows[0].online ? 'solid' : 'dashed' } }));
  return plot(axis('λ', 30, { type: 'category', data: lambdas }), axis('ratio (cost ÷ MST)', 48), withNn(series, standings));
}

function sizeChart({ dataset, standings }, sizes) {
  const curves = standings.map((row) => ({ row, curve: sizes.find((each) => each.dataset === dataset && each.label === row.label.replace(/ \(reached [^)]*\)/, '')) }))
    .filter(({ curve }) => curve).sort((a, b) => (b.row.label === 'nn') - (a.row.label === 'nn'));
  if (!curves.length) return null;
  const alone = curves.filter(({ row }) => row.scheme === 'none').slice(0, 6);
  const series = alone.concat(spread(curves.filter(({ row }) => row.scheme !== 'none'), 10 - alone.length)).map(({ row, curve }, k) => line(row.label,
    Object.entries(curve.ratios).map(([size, ratio]) => [Number(size), ratio]), COLOURS[k], { lineStyle: { type: row.scheme === 'none' ? 'solid' : 'dashed' } }));
  return plot(axis('vertices', 30, { type: 'log' }), axis('ratio (cost ÷ MST)', 48), series);
}

function changeChart(curves) {
  const shown = curves.filter(({ points }) => points.length > 1).slice(0, COLOURS.length);
  if (!shown.length) return null;
  return plot(axis('edges closed or new, as a share of the map', 30, { axisLabel: { formatter: '{value}%' } }), axis('cost ÷ NN', 48),
    shown.map(({ label, points }, k) => line(label, points.map((point) => [100 * point.changedShare, point.againstNn]),
      label === 'nn' ? GREY : COLOURS[k], { lineStyle: { type: label.includes(', ') ? 'dashed' : 'solid' } })));
}

function learningChart({ points }) {
  if (points.length < 2) return null;
  // The bound is often thousands of times the error, so each has its own axis.
  const bound = points.filter((point) => point.epsilon > 0).map((point) => [point.samples, point.epsilon]);
  return plot(axis('training samples', 30, { type: 'log' }),
    [axis('held-out error', 60, { scale: false }), axis('PAC bound ε', 75, { type: bound.length ? 'log' : 'value', splitLine: { show: false } })],
    [line('held-out error (left)', points.map((point) => [point.samples, point.eta]), COLOURS[0]),
      line('PAC bound (right)', bound, COLOURS[1], { yAxisIndex: 1, lineStyle: { type: 'dashed' } })],
    { grid: { left: 85, right: 270, top: 20, bottom: 50 }, pixels: 280 });
}

function mapChart({ x, y, start, lines }, width) {
  const styles = [['edges', 'edges not walked', '#d5dae0', 1], ['algorithm', 'predicted steps', COLOURS[0], 3],
    ['nn', 'NN steps', COLOURS[1], 2], ['home', 'the way home', COLOURS[2], 1.5]];
  const thin = x.length > 1500 ? 0.5 : 1;
  const series = styles.filter(([key]) => lines[key]).map(([key, name, colour, thickness]) => line(name,
    lines[key].map((v) => (v < 0 ? [null, null] : [x[v], y[v]])), colour, { symbol: 'none', silent: true, lineStyle: { width: thickness * thin } }));
  series.push({ name: 'start', type: 'scatter', color: '#1f2933', symbolSize: 12, z: 5, data: [[x[start], y[start]]] });
  const [across, up] = [x, y].map((values) => values.reduce((a, b) => Math.max(a, b), 1e-9));
  const scale = Math.min((width - 200) / across, 620 / up);
  return plot({ show: false, min: 0, max: across }, { show: false, min: 0, max: up }, series,
    { grid: { left: 15, top: 15, width: Math.max(1, across * scale), height: Math.max(1, up * scale) }, pixels: Math.max(160, up * scale + 30) });
}
