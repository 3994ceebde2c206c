'use strict';
// What charts and maps share: colours, and text that fits.

// Okabe and Ito's colours stay apart for colour-blind readers.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00'];
const GREY = '#7b8794';
const INK = '#1f2933';
const FONT_SIZE = 12;
const ruler = document.createElement('canvas').getContext('2d');
ruler.font = `${FONT_SIZE}px sans-serif`;

const widthOf = (text) => ruler.measureText(text).width;
const short = (value) => String(Number(value.toPrecision(4)));

// A name loses its middle, since its end often tells it from the others.
function fit(text, width) {
  let shown = text;
  for (let kept = Math.min(text.length, 200) - 1; kept > 1 && widthOf(shown) > width; kept--) {
    shown = `${text.slice(0, Math.floor(kept / 2))}…${text.slice(-Math.ceil(kept / 2))}`;
  }
  return shown;
}

// Breaks a name into two lines if one is too short, at the space that leaves the shortest.
function wrap(text, width) {
  if (widthOf(text) <= width) return text;
  const cuts = [...text.matchAll(/ /g)].map(({ index }) => [text.slice(0, index), text.slice(index + 1)]);
  const longest = (lines) => Math.max(...lines.map(widthOf));
  const best = cuts.find((lines) => lines[0].endsWith(',') && longest(lines) <= width)
    ?? cuts.sort((a, b) => longest(a) - longest(b))[0] ?? [text];
  return best.map((line) => fit(line, width)).join('\n');
}
