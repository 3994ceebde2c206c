// Draws walks side by side as SVG. They advance at the same cost, so the cheaper one ends first.

const STROKES = { first: ['walked once', COLOURS[0], 2], nn: ["the scheme's NN steps", COLOURS[4], 2], again: ['walked again', COLOURS[1], 2.4] };
const PLAY_SECONDS = 20;
const LABEL_WIDTH = 70;
const LABEL_GAP = 7;
const UNWALKED = '#d5dae0';
const MOST_VERTICES_WITH_ARROWS = 500;

function shape(parent, tag, attributes, text) {
  const element = parent.appendChild(document.createElementNS('http://www.w3.org/2000/svg', tag));
  Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
  element.textContent = text ?? '';
  return element;
}

const stroke = (parent, d, colour, width) => shape(parent, 'path', { d, fill: 'none', stroke: colour, 'stroke-width': width, 'stroke-linecap': 'round', 'stroke-linejoin': 'round' });

// For each kind of stroke: the whole path, and how much of its text each place of the walk needs.
function layersOf({ vertices, byNn }, segment, directed) {
  const layers = Object.fromEntries(Object.keys(STROKES).map((kind) => [kind, { d: '', lengths: [0] }]));
  const [passes, arcs, nn] = [new Map(), new Set(), new Set(byNn)];
  for (let k = 1; k < vertices.length; k++) {
    const [u, v] = [vertices[k - 1], vertices[k]];
    const edge = Math.min(u, v) * 2 ** 20 + Math.max(u, v);
    const before = passes.get(edge) ?? 0;
    passes.set(edge, before + 1);
    // The two arcs of a pair may be different streets.
    if (before < 2 || (directed && !arcs.has(u * 2 ** 20 + v))) layers[before ? 'again' : nn.has(k) ? 'nn' : 'first'].d += segment(u, v);
    arcs.add(u * 2 ** 20 + v);
    Object.values(layers).forEach((layer) => layer.lengths.push(layer.d.length));
  }
  return layers;
}

// The pairs of a map's edges that have no way back, unless arrows would crowd the map.
function oneWayOf({ directed, edges, x }) {
  if (!directed || x.length > MOST_VERTICES_WITH_ARROWS) return [];
  const arcs = edges.flatMap((u, k) => (k % 2 ? [] : [[u, edges[k + 1]]]));
  const all = new Set(arcs.map(String));
  return arcs.filter(([u, v]) => !all.has(`${v},${u}`)).flat();
}

function placeAt(totals, cost) {
  let [low, high] = [0, totals.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    [low, high] = totals[middle] <= cost ? [middle, high] : [low, middle - 1];
  }
  return low;
}

// Draws one walk's map, and returns the function that shows it up to a cost.
function drawPane(pane, map, walk, { scale, up, width }) {
  const [toX, toY] = [(x) => 8 + x * scale, (y) => 46 + (up - y) * scale];
  const [px, py] = [(v) => toX(map.x[v]), (v) => toY(map.y[v])];
  const lineOf = (u, v) => [map.x[u], map.y[u], ...(map.bends[`${u} ${v}`] ?? []), map.x[v], map.y[v]];
  const segment = (u, v) => {
    if (u < v && !map.directed) return segment(v, u);
    return lineOf(u, v).map((value, k) => (k % 2 ? ` ${toY(value).toFixed(1)}` : `${k ? 'L' : 'M'}${toX(value).toFixed(1)}`)).join('');
  };
  const eachPair = (pairs, draw) => pairs.map((u, k) => (k % 2 ? '' : draw(u, pairs[k + 1]))).join('');
  const thin = Math.max(0.35, Math.min(1, width / Math.sqrt(map.x.length) / 20));
  const arm = 1 + 2 * thin;
  const cross = (u, v) => `M${((px(u) + px(v)) / 2 - arm).toFixed(1)} ${((py(u) + py(v)) / 2 - arm).toFixed(1)}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`;
  const arrow = (u, v) => {
    const line = lineOf(u, v);
    const [x, y, nextX, nextY] = line.slice(2 * Math.floor(line.length / 4) - 2);
    const angle = Math.atan2(y - nextY, nextX - x);
    const barb = (turn) => `M${toX((x + nextX) / 2).toFixed(1)} ${toY((y + nextY) / 2).toFixed(1)}l${(-4 * Math.cos(angle + turn)).toFixed(1)} ${(-4 * Math.sin(angle + turn)).toFixed(1)}`;
    return barb(0.6) + barb(-0.6);
  };
  shape(pane, 'text', { x: 8, y: 14, 'font-weight': 'bold' }, fit(walk.name, (width - 16) / 1.15));
  const counter = shape(pane, 'text', { x: 8, y: 31, class: 'cost' });
  stroke(pane, eachPair(map.added, segment), '#8fdcc0', 8 * thin);
  stroke(pane, eachPair(map.edges, segment), UNWALKED, 1);
  stroke(pane, eachPair(map.closed, segment), GREY, thin).setAttribute('stroke-dasharray', `${2 * thin} ${4 * thin}`);
  const layers = Object.entries(layersOf(walk, segment, map.directed)).map(([kind, layer]) => ({ ...layer, path: stroke(pane, '', STROKES[kind][1], STROKES[kind][2] * thin) }));
  layers.forEach(({ path }) => path.classList.add('walked'));
  stroke(pane, map.labels.map((_, v) => segment(v, v)).join(''), GREY, 7);
  // A label that would cover another is left out.
  const written = [];
  map.labels.forEach((label, v) => {
    const text = fit(label, LABEL_WIDTH);
    const box = { left: px(v) + 7 + widthOf(text) > width ? px(v) - 7 - widthOf(text) : px(v) + 7, y: py(v) + 15, wide: widthOf(text) };
    if (written.some(({ left, y, wide }) => Math.abs(y - box.y) < 1.25 * FONT_SIZE && left < box.left + box.wide + LABEL_GAP && box.left < left + wide + LABEL_GAP)) return;
    written.push(box);
    shape(shape(pane, 'text', { x: box.left, y: box.y, class: 'label' }, text), 'title', {}, label);
  });
  stroke(pane, eachPair(oneWayOf(map), arrow), INK, 0.8).classList.add('one-way');
  stroke(pane, eachPair(map.closed, cross), INK, 1.3 * thin);
  shape(pane, 'rect', { x: px(walk.vertices[0]) - 5, y: py(walk.vertices[0]) - 5, width: 10, height: 10, fill: INK });
  const searcher = shape(pane, 'circle', { r: 4.5, fill: '#fff', stroke: INK, 'stroke-width': 2 });
  const figure = (cost) => cost.toLocaleString('en', { maximumSignificantDigits: 6 });
  return (cost) => {
    const place = placeAt(walk.totals, cost);
    layers.forEach(({ path, d, lengths }) => path.setAttribute('d', d.slice(0, lengths[place])));
    searcher.setAttribute('opacity', place === walk.totals.length - 1 && walk.vertices[place] === walk.vertices[0] ? 0 : 1);
    searcher.setAttribute('cx', px(walk.vertices[place]));
    searcher.setAttribute('cy', py(walk.vertices[place]));
    const total = figure(walk.totals.at(-1)) + map.unit;
    counter.textContent = place === walk.totals.length - 1 ? `cost ${total}` : `cost ${figure(walk.totals[place])} of ${total}`;
  };
}

// Draws the key and the scale from a height on, and returns the height below them.
function drawKey(svg, map, { scale, width }, fullWidth, top) {
  const most = width / 4 / scale;
  const power = 10 ** Math.floor(Math.log10(most));
  const length = power * [5, 2, 1].find((factor) => factor * power <= most || factor === 1);
  const distance = !map.metres ? `${short(length)} in the coordinates` : length >= 1000 ? `${length / 1000} km` : `${short(length)} m`;
  const kinds = Object.entries(STROKES).filter(([kind]) => kind !== 'nn' || map.walks[0].byNn.length).map(([, [name, colour, thickness]]) => [name, 'h18', colour, thickness, 18]);
  const entries = [...kinds, ...(map.edges.length ? [['not walked', 'h18', UNWALKED, 1, 18]] : []), ['start', 'm4 -2h4v4h-4z', INK, 5, 12],
    ...(oneWayOf(map).length ? [['one-way', 'm2 -3l4 3l-4 3', INK, 0.8, 8]] : []),
    ...(map.closed.length ? [['closed road', 'm2 -3l6 6m0 -6l-6 6', INK, 1.3, 10]] : []),
    ...(map.added.length ? [['new road', 'm3 0h14', '#8fdcc0', 8, 20]] : []),
    [distance, `m0 -4v6h${length * scale}v-6`, INK, 1, length * scale]];
  let [x, y] = [8, top + 12];
  entries.forEach(([name, d, colour, thickness, size]) => {
    if (x > 8 && x + size + 6 + widthOf(name) > fullWidth) [x, y] = [8, y + 22];
    stroke(svg, `M${x} ${y}${d}`, colour, thickness);
    shape(svg, 'text', { x: x + size + 6, y: y + 4 }, name);
    x += size + 24 + widthOf(name);
  });
  return y + 16;
}

// Fills a box with the map, and returns the function that shows its walks up to a share of the dearest.
function drawMap(box, map) {
  const columns = box.clientWidth >= 640 ? map.walks.length : 1;
  const width = box.clientWidth / columns;
  const bends = Object.values(map.bends).flat();
  const [across, up] = [map.x, map.y].map((values, axis) => values.concat(bends.filter((_, k) => k % 2 === axis)).reduce((a, b) => Math.max(a, b), 1e-9));
  const frame = { scale: Math.min((width - (columns > 1 ? 44 : 24)) / across, 560 / up), up, width };
  const height = up * frame.scale + 68;
  box.replaceChildren();
  const svg = shape(box, 'svg', { width: box.clientWidth, 'font-family': 'sans-serif', 'font-size': FONT_SIZE, fill: INK, role: 'img', 'aria-label': map.title });
  shape(svg, 'rect', { width: '100%', height: '100%', fill: '#fff' });
  const panes = map.walks.map((walk, k) => drawPane(shape(svg, 'g', { transform: columns > 1 ? `translate(${k * width})` : `translate(0 ${k * height})` }), map, walk, frame));
  svg.setAttribute('height', drawKey(svg, map, frame, box.clientWidth, (height * map.walks.length) / columns));
  const dearest = Math.max(...map.walks.map(({ totals }) => totals.at(-1)));
  return (share) => panes.forEach((show) => show(share * dearest));
}

// Wires a button and a slider to a map, and returns the function that draws it anew.
function player(box, map, button, slider) {
  let show;
  let timer;
  const update = () => show(Number(slider.value));
  const pause = () => {
    clearInterval(timer);
    timer = undefined;
    button.textContent = 'Play';
  };
  const play = () => {
    const began = performance.now() - (slider.value < 1 ? 1000 * PLAY_SECONDS * slider.value : 0);
    button.textContent = 'Pause';
    timer = setInterval(() => {
      slider.value = (performance.now() - began) / 1000 / PLAY_SECONDS;
      update();
      if (slider.value >= 1) pause();
    }, 30);
  };
  Object.assign(slider, { type: 'range', min: 0, max: 1, step: 0.001, ariaLabel: 'Cost so far' }).value = 1;
  button.addEventListener('click', () => (timer === undefined ? play() : pause()));
  slider.addEventListener('input', () => {
    pause();
    update();
  });
  return () => {
    show = drawMap(box, map);
    update();
  };
}
