'use strict';
// What all charts share: colours, text that fits, axes and legends.

// Okabe and Ito's colours stay apart for colour-blind readers.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'roundRect', 'pin'];
const GREY = '#7b8794';
const INK = '#1f2933';
const FONT_SIZE = 12;
const ruler = document.createElement('canvas').getContext('2d');
ruler.font = `${FONT_SIZE}px sans-serif`;

const widthOf = (text) => ruler.measureText(text).width;
const short = (value) => (typeof value === 'number' ? String(Number(value.toPrecision(4))) : '');
const change = (ratio) => 100 * (ratio - 1);
const percent = (value, digits = 1) => `${value.toFixed(digits).replace(/^-(?=[0.]+$)/, '').replace('-', '−')}%`;
const signed = (value) => percent(value).replace(/^(?=\d)(?!0\.0%)/, '+');

// A name loses its middle, since its end often tells it from the others.
function fit(text, width) {
  let shown = text;
  for (let kept = Math.min(text.length, 200) - 1; kept > 1 && widthOf(shown) > width; kept--) {
    shown = `${text.slice(0, Math.floor(kept / 2))}…${text.slice(-Math.ceil(kept / 2))}`;
  }
  return shown;
}

function groupBy(rows, key) {
  const groups = new Map();
  rows.forEach((row) => groups.set(key(row), [...(groups.get(key(row)) ?? []), row]));
  return [...groups];
}

function evenly(items, most) {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, k) => items[Math.round((k * (items.length - 1)) / Math.max(1, most - 1))]);
}

function axis(name, gap, more) {
  return { type: 'value', name, nameLocation: 'middle', nameGap: gap + 2, scale: true, axisLine: { onZero: false },
    splitLine: { lineStyle: { color: '#eef1f4' } }, ...more, axisLabel: { hideOverlap: true, margin: 10, ...more?.axisLabel } };
}

const percentAxis = (name, gap, more) => axis(name, gap, { axisLabel: { formatter: (value) => `${short(value)}%`.replace('-', '−') }, ...more });

function base(option) {
  return { animation: false, backgroundColor: '#fff', textStyle: { fontSize: FONT_SIZE, fontFamily: 'sans-serif' },
    // Rich text is never parsed as HTML, so labels from users' files stay text.
    tooltip: { renderMode: 'richText', confine: true, formatter: (point) => `${point.name || point.seriesName}\n${[].concat(point.value).map(short).join(', ')}` },
    ...option };
}

function line(name, data, colour, more) {
  return { name, data, type: 'line', color: colour, symbol: 'circle', symbolSize: data.length > 30 ? 2 : 7, ...more };
}

const reference = (where) => ({ silent: true, symbol: 'none', precision: 6, data: [where], label: { show: false }, lineStyle: { color: GREY, type: 'dashed' } });

// Curves that would hide each other become one, under all their names.
function distinctLines(curves) {
  const heights = curves.flatMap(({ points }) => points.map(([, y]) => y));
  const tolerance = 0.004 * (Math.max(...heights) - Math.min(...heights));
  const same = (a, b) => a.length === b.length && a.every(([x, y], k) => x === b[k][0] && Math.abs(y - b[k][1]) <= tolerance);
  const kept = [];
  curves.forEach((curve, place) => {
    const twin = kept.find(({ points }) => same(points, curve.points));
    if (twin) twin.name += ` ≈ ${curve.name}`;
    else kept.push({ ...curve, place });
  });
  // While colours last, a curve keeps its own, so that it looks the same in the next chart.
  return kept.slice(0, COLOURS.length).map(({ name, points, dashed, place }, rank) => {
    const k = curves.length <= COLOURS.length ? place : rank;
    return line(name, points, COLOURS[k], { symbol: SYMBOLS[k], z: dashed ? 4 : 3, lineStyle: { type: dashed ? 'dashed' : 'solid' } });
  });
}

// The legend stands above the chart, so that a phone gives the chart its whole width.
function plot(width, xAxis, yAxis, series, height = 280) {
  const names = [...new Set(series.map((each) => each.name).filter(Boolean))];
  const shown = (name) => fit(name, width - 50);
  let rows = 1;
  let used = 0;
  names.forEach((name) => {
    const needed = widthOf(shown(name)) + 44;
    rows += used > 0 && used + needed > width - 10 ? 1 : 0;
    used = used + needed > width - 10 ? needed : used + needed;
  });
  const top = 24 * rows + 18;
  return base({ legend: { left: 0, top: 0, data: names, formatter: shown }, grid: { left: 66, right: 26, top, height },
    xAxis, yAxis, series, pixels: top + height + 48 });
}

// A chart with one method in each row, its name on the left and a figure on the right.
function rowChart(width, rows, xName, noteName, series) {
  const room = Math.min(width * 0.42, Math.max(...rows.map(({ name }) => widthOf(name))) + 1);
  const broken = (name) => (widthOf(name) > room ? name.replace(/, (?!.*, )/, '\n') : name).split('\n').map((part) => fit(part, room)).join('\n');
  const names = rows.map(({ name }) => broken(name));
  const height = rows.length * (names.some((name) => name.includes('\n')) ? 34 : 24);
  const labels = (texts, more) => ({ type: 'category', inverse: true, data: texts.map((_, k) => k), axisTick: { show: false },
    axisLine: { show: false }, axisLabel: { interval: 0, lineHeight: 15, color: INK, formatter: (k) => texts[k] }, ...more });
  return base({ grid: { left: room + 14, right: 66, top: 30, height }, pixels: height + 78,
    xAxis: percentAxis(xName, 30, { scale: false, splitNumber: width < 600 ? 3 : 8 }), series,
    yAxis: [labels(names), labels(rows.map(({ note }) => note))],
    graphic: { type: 'text', right: 2, top: 6, style: { text: noteName, fill: GREY, font: ruler.font } } });
}

const whisker = (low, high, k, colour, more) => line('', [[low, k], [high, k]], colour, { symbol: 'rect', symbolSize: [2, 10], silent: true, ...more });
