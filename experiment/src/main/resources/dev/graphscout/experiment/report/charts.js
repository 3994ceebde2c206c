// Turns a chart's data into the ECharts option that draws it at a width.

const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'emptyCircle', 'emptyRect', 'emptyTriangle', 'emptyDiamond'];
const PLOT_HEIGHT = 280;
const PIXELS_PER_TICK = 56;
const MOST_STEPS = 9;

const minus = (text) => text.replace(/^-/, '−');
const valueText = (axis, value) => minus(short(value)) + (axis.percent ? '%' : '');

// A logarithmic axis is drawn as a linear one of exponents.
const placeOn = (axis, value) => (axis.log ? Math.log2(value) : value);

// ECharts takes a number of ticks only as a hint, and then lets their labels touch on a phone.
function ticks(places, pixels, leastStep) {
  let low = places.reduce((a, b) => Math.min(a, b));
  let high = places.reduce((a, b) => Math.max(a, b));
  if (high - low < 1e-6 * Math.max(1, Math.abs(high))) [low, high] = [low - 0.5, high + 0.5];
  const steps = Math.max(2, Math.min(MOST_STEPS, Math.floor(pixels / PIXELS_PER_TICK)));
  const unit = 10 ** Math.floor(Math.log10(Math.max(leastStep, (high - low) / steps)));
  const ends = (step) => [Math.floor(low / step + 1e-9), Math.ceil(high / step - 1e-9)];
  const interval = [1, 2, 5, 10, 20, 50].map((factor) => factor * unit).find((step) => ends(step)[1] - ends(step)[0] <= steps);
  const [min, max] = ends(interval).map((count) => Number((count * interval).toPrecision(12)));
  return { min, max, interval };
}

function axisOption(axis, gap, pixels, values) {
  return { type: 'value', name: axis.title, nameLocation: 'middle', nameGap: gap, axisLine: { onZero: false }, splitLine: { lineStyle: { color: '#eef1f4' } },
    ...ticks(values.map((value) => placeOn(axis, value)), pixels, axis.log ? 1 : 0),
    axisLabel: { margin: 10, formatter: (place) => valueText(axis, axis.log ? 2 ** place : place) } };
}

function base(option) {
  return { animation: false, backgroundColor: '#fff', textStyle: { fontSize: FONT_SIZE, fontFamily: 'sans-serif' },
    // Rich text is never parsed as HTML, so labels from users' files stay text.
    tooltip: { renderMode: 'richText', confine: true, formatter: (point) => point.name }, ...option };
}

// Each interval is a line between two ticks, and a gap parts it from the next.
const whiskers = (name, color, symbolSize, ends) => ({ name, color, symbolSize, type: 'line', symbol: 'rect', showAllSymbol: true, silent: true,
  lineStyle: { width: 1.2 }, data: ends.flatMap((pair) => [...pair, [null, null]]) });

function seriesOptions({ x, y }, { name, look, points }) {
  const color = `#${look.colour}`;
  const at = (across, up) => [placeOn(x, across), placeOn(y, up)];
  const joined = look.line !== 'NONE';
  const main = { name, color, type: joined ? 'line' : 'scatter', clip: false, symbol: SYMBOLS[look.marker] ?? 'none', symbolSize: !joined ? 10 : points.length > 30 ? 2 : 7,
    z: look.marker < 0 ? 2 : joined ? 3 : 4, itemStyle: { opacity: 1 }, lineStyle: { type: look.line.toLowerCase(), width: look.marker < 0 ? 1.5 : 2 },
    data: points.map((point) => ({ name: `${name}\n${valueText(x, point.x)}, ${valueText(y, point.y)}`, value: at(point.x, point.y) })) };
  const across = points.filter((point) => point.across).map(({ across: { low, high }, y: up }) => [at(low, up), at(high, up)]);
  const up = points.filter((point) => point.up).map(({ up: { low, high }, x: place }) => [at(place, low), at(place, high)]);
  return [main, whiskers(name, color, [1.5, 8], across), whiskers(name, color, [8, 1.5], up)].filter(({ data }) => data.length);
}

// The legend stands above the chart, so that a phone gives the chart its whole width.
function lineOption(chart, width) {
  const named = chart.series.filter(({ name }) => name);
  const shown = (name) => fit(name, width - 50);
  let rows = 1;
  let used = 0;
  named.forEach(({ name }) => {
    const needed = widthOf(shown(name)) + 40;
    rows += used > 0 && used + needed > width ? 1 : 0;
    used = used + needed > width ? needed : used + needed;
  });
  const top = 24 * rows + 18;
  const height = Math.min(PLOT_HEIGHT, 0.7 * width);
  // A line without markers would get a dot in the legend.
  const data = named.map(({ name, look }) => ({ name, itemStyle: { opacity: look.marker < 0 ? 0 : 1 } }));
  const points = chart.series.flatMap((series) => series.points);
  const extent = (value, range) => (range ? [range.low, range.high] : [value]);
  return base({ legend: { left: 0, top: 0, data, formatter: shown }, grid: { left: 78, right: 24, top, height }, pixels: top + height + 48,
    xAxis: axisOption(chart.x, 30, width - 102, points.flatMap(({ x, across }) => extent(x, across))),
    yAxis: axisOption(chart.y, 62, 1.8 * height, points.flatMap(({ y, up }) => extent(y, up))),
    series: chart.series.flatMap((series) => seriesOptions(chart, series)) });
}

// One method in each row, with its name on the left and a figure on the right.
function rowOption({ x, rows, noteTitle, boxes }, width) {
  const room = Math.min(width * 0.4, Math.max(...rows.map(({ name }) => widthOf(name))) + 1);
  const names = rows.map(({ name }) => wrap(name, room));
  const height = rows.length * (names.some((name) => name.includes('\n')) ? 34 : 24);
  const labels = (texts) => ({ type: 'category', inverse: true, data: texts.map((_, k) => k), axisTick: { show: false },
    axisLine: { show: false }, axisLabel: { interval: 0, lineHeight: 15, color: INK, formatter: (k) => texts[k] } });
  const item = ({ name, values }) => ({ name: `${name}\n${values.map((value) => valueText(x, value)).join(', ')}` });
  const markLine = { silent: true, symbol: 'none', data: [{ xAxis: 0 }], label: { show: false }, lineStyle: { color: GREY, type: 'dashed' } };
  const series = boxes
    ? [{ type: 'boxplot', boxWidth: [8, 12], markLine,
      data: rows.map((row) => ({ ...item(row), value: row.values, itemStyle: { borderColor: `#${row.colour}`, borderWidth: 1.5 } })) }]
    : [...rows.map(({ colour, values }, k) => whiskers('', `#${colour}`, [2, 10], [[[values[0], k], [values.at(-1), k]]])),
      { type: 'scatter', symbolSize: 9, markLine,
        data: rows.map((row, k) => ({ ...item(row), value: [row.values[row.values.length >> 1], k], itemStyle: { color: `#${row.colour}`, opacity: 1 } })) }];
  return base({ grid: { left: room + 14, right: 62, top: 30, height }, pixels: height + 78, series,
    xAxis: axisOption(x, 30, width - room - 76, [0, ...rows.flatMap(({ values }) => values)]), yAxis: [labels(names), labels(rows.map(({ note }) => minus(note)))],
    graphic: { type: 'text', right: 2, top: 6, style: { text: noteTitle, fill: GREY, font: ruler.font } } });
}

const chartOption = (chart, width) => (chart.rows ? rowOption(chart, width) : lineOption(chart, width));
