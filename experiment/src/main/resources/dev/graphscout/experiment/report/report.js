
// Lays out the page. Text only ever enters it through textContent.
const page = JSON.parse(document.getElementById('data').textContent);
const main = document.getElementById('charts');

function add(parent, tag, text, className) {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text ?? '';
  if (className) element.className = className;
  return element;
}

function draw(title, explanation, option) {
  if (!option) return;
  add(main, 'h2', title);
  add(main, 'p', explanation, 'caveat');
  const box = add(main, 'div', '', 'chart');
  box.style.height = `${option.pixels ?? 400}px`;
  const chart = echarts.init(box, null, { renderer: 'svg' });
  chart.setOption(option);
  window.addEventListener('resize', () => chart.resize());
  add(main, 'button', 'Save as SVG').addEventListener('click', () => {
    const link = document.createElement('a');
    const svg = new XMLSerializer().serializeToString(box.querySelector('svg'));
    link.href = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
    link.download = `${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')}.svg`;
    link.click();
  });
}

function table({ standings }) {
  const details = add(main, 'details');
  add(details, 'summary', `All ${standings.length} methods as a table`);
  const body = add(details, 'table');
  const row = (tag, cells) => cells.reduce((parent, cell) => add(parent, tag, cell).parentNode, add(body, 'tr'));
  const fixed = (value, digits) => value.toFixed(digits).replace(/^-(?=[0.]+$)/, '');
  const change = (ratio) => `${fixed(100 * (ratio - 1), 1).replace(/^(?=\d)(?![0.]+$)/, '+')}%`;
  row('th', ['method', 'mean cost', 'ratio', 'against NN', '95% interval', 'p', 'relative error', 'fallbacks']);
  standings.forEach(({ label, cost, ratio, againstNn, p, independent, relativeError, fallbacks }) => row('td', [label,
    cost.toLocaleString('en', { maximumSignificantDigits: 7 }), short(ratio), change(againstNn.mean),
    independent > 1 ? `${change(againstNn.low)} to ${change(againstNn.high)}` : '',
    independent > 1 ? (p < 0.001 ? '< 0.001' : p.toFixed(3)) : '',
    relativeError === undefined ? '' : fixed(relativeError, 3), fallbacks || '']));
}

draw('Cost against changed edges', 'Each point is a graph, or the mean over a set of samples. Dashed lines are robustified.', changeChart(page.changes));
page.comparisons.forEach((comparison) => {
  const on = page.comparisons.length > 1 ? ` on ${comparison.dataset}` : '';
  draw(`Against NN${on}`, 'Means with paired 95% intervals. Models are blue, and algorithms grey.', rankingChart(comparison));
  table(comparison);
  draw(`Ratio against relative error${on}`, 'Lines are synthetic or given predictions. Diamonds are models, at their measured error.', errorChart(comparison, 'relativeError'));
  draw(`Ratio against length error${on}`, 'The same synthetic predictions, by their extra length or weight ÷ MST.', errorChart(comparison, 'lengthError'));
  draw(`Ratio against λ${on}`, 'A larger λ gives NN a larger share. Dashed lines are a selection of the synthetic or given predictions.', lambdaChart(comparison));
  draw(`Ratio against size${on}`, 'At most ten methods. Dashed lines are robustified.', sizeChart(comparison, page.sizes));
});
page.curves.forEach((curve) => draw(`Learning curve of ${curve.model}`, 'The mean error on held-out samples, beside the excess error that the PAC bound allows.', learningChart(curve)));
page.maps.forEach((map) => draw(map.title, 'An edge that was walked in more than one way shows each colour.', mapChart(map, main.clientWidth)));
document.body.dataset.drawn = String(main.querySelectorAll('.chart svg').length);
