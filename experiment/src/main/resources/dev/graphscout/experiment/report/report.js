// Lays out the page. Text only ever enters it through textContent.
const page = JSON.parse(document.getElementById('data').textContent);
const main = document.getElementById('charts');
const redraws = [];

function add(parent, tag, text, className) {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text ?? '';
  if (className) element.className = className;
  return element;
}

function offer(parent, format, title, extension, content) {
  add(parent, 'button', `Save as ${format}`).addEventListener('click', () => {
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([content()]));
    link.download = `${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')}.${extension}`;
    link.click();
  });
}

// Adds a titled picture. `prepare` gets its box, and returns the function that draws it.
function figure(title, explanation, prepare) {
  add(main, 'h2', title);
  add(main, 'p', explanation, 'caveat');
  const box = add(main, 'div', '', 'chart');
  redraws.push(prepare(box));
  offer(main, 'SVG', title, 'svg', () => new XMLSerializer().serializeToString(box.querySelector('svg')));
}

function chart(title, explanation, optionAt) {
  if (!optionAt(main.clientWidth)) return;
  figure(title, explanation, (box) => () => {
    const option = optionAt(box.clientWidth);
    echarts.dispose(box);
    box.style.height = `${option.pixels}px`;
    echarts.init(box, null, { renderer: 'svg' }).setOption(option);
  });
}

function table({ comparison, table: { header, rows, csv, latex } }) {
  offer(main, 'CSV', comparison.dataset, 'csv', () => csv);
  offer(main, 'LaTeX', comparison.dataset, 'tex', () => latex);
  const details = add(main, 'details');
  add(details, 'summary', `All ${rows.length} methods as a table`);
  const body = add(add(details, 'div', '', 'scroll'), 'table');
  [header, ...rows].forEach((cells, k) => cells.reduce((row, cell) => add(row, k ? 'td' : 'th', cell).parentNode, add(body, 'tr')));
}

chart('Cost against changed edges', 'Each point is a graph, or the mean over a set of samples. Dashed lines run within a scheme, and the grey one is NN.', (width) => changeChart(page.changes, width));
page.sections.forEach((section) => {
  const on = page.sections.length > 1 ? ` on ${section.comparison.dataset}` : '';
  chart(`Against NN${on}`, 'Means with paired 95% intervals; lower is better. Models are blue, and algorithms grey. The gap is what the hindsight tour saves on NN. Of several λ values, only a method’s best is shown, and only if it helps.', (width) => rankingChart(section, width));
  table(section);
  chart(`Good and bad days${on}`, 'A box holds the middle half of the runs, and its whiskers reach the best and the worst.', (width) => spreadChart(section, width));
  [['tours', false], ['trees', true]].forEach(([kind, tree]) => {
    chart(`Cost against relative error, for ${kind}${on}`, `Lines are synthetic or given ${kind}, alone and within schemes, and the grey one is NN. Any models stand at their measured error, and again below with its 95% interval.`, (width) => learnedChart(section, tree, width));
    chart(`Cost against length error, for ${kind}${on}`, 'Length error is the extra length or weight of a synthetic prediction ÷ MST. The grey line is NN.', (width) => lengthChart(section, tree, width));
  });
  chart(`Cost against λ${on}`, 'A larger λ gives NN a larger share of the walk. At most six methods are shown.', (width) => lambdaChart(section, width));
  chart(`Cost against size${on}`, 'At most six methods are shown. Dashed lines run within a scheme.', (width) => sizeChart(section, page.sizes, width));
});
page.curves.forEach((curve) => chart(`Learning curve of ${curve.model}`, [
  'The PAC bound is on the excess of a model’s mean error over that of the best hypothesis.',
  ...(curve.guaranteed ? [] : ['It is no guarantee for this model, whose card says why.']),
  ...(curve.tree ? ['The error here is the tree’s weight above the MST.'] : []),
  'On held-out samples, the excess is at most the whole error, and at least what more samples saved.'].join(' '), (width) => learningChart(curve, width)));
page.maps.forEach((map) => figure(map.title, 'The slider sets the cost so far, so a cheaper walk ends sooner.', (box) => {
  const controls = add(main, 'div', '', 'controls');
  box.before(controls);
  return player(box, map, add(controls, 'button', 'Play'), add(controls, 'input'));
}));

let drawnWidth;
function redraw() {
  // A phone also reports a resize when its address bar hides.
  if (drawnWidth !== main.clientWidth) redraws.forEach((draw) => draw());
  drawnWidth = main.clientWidth;
}
redraw();
window.addEventListener('resize', redraw);
document.body.dataset.drawn = String(main.querySelectorAll('.chart svg').length);
