// Lays out the page. Text only ever enters it through textContent.
const page = JSON.parse(document.getElementById('data').textContent);
const main = document.getElementById('charts');
const redraws = [];
const COLUMN_PIXELS = 340;
const OPEN_ROWS = 16;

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

// A picture is drawn anew for saving, so that its text is about 9 pt in a column of 3.5 inches.
function columnSvg(box, draw) {
  box.style.width = `${COLUMN_PIXELS}px`;
  draw();
  const svg = box.querySelector('svg').cloneNode(true);
  box.style.width = '';
  draw();
  svg.removeAttribute('style');
  svg.setAttribute('viewBox', `0 0 ${svg.getAttribute('width')} ${svg.getAttribute('height')}`);
  return new XMLSerializer().serializeToString(svg);
}

// Adds a titled picture. `prepare` gets its box, and returns the function that draws it.
function figure(title, explanation, prepare) {
  add(main, 'h2', title);
  add(main, 'p', explanation, 'caveat');
  const box = add(main, 'div', '', 'chart');
  const draw = prepare(box);
  redraws.push(draw);
  offer(main, 'SVG', title, 'svg', () => columnSvg(box, draw));
}

function addChart(chart, csv) {
  figure(chart.title, chart.caption, (box) => () => {
    const option = chartOption(chart, box.clientWidth);
    echarts.dispose(box);
    box.style.height = `${option.pixels}px`;
    echarts.init(box, null, { renderer: 'svg' }).setOption(option);
  });
  offer(main, 'CSV', chart.title, 'csv', () => csv);
}

function addTable({ title, caption, header, rows, csv, latex }) {
  const details = add(main, 'details');
  details.open = rows.length <= OPEN_ROWS;
  add(details, 'summary', `${title}: ${rows.length} rows`);
  add(details, 'p', caption, 'caveat');
  const body = add(add(details, 'div', '', 'scroll'), 'table');
  [header, ...rows].forEach((cells, k) => cells.reduce((row, cell) => add(row, k ? 'td' : 'th', cell).parentNode, add(body, 'tr')));
  offer(details, 'CSV', title, 'csv', () => csv);
  offer(details, 'LaTeX', title, 'tex', () => latex);
}

page.blocks.forEach(({ chart, csv, table }) => (chart ? addChart(chart, csv) : addTable(table)));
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
