// A storey in plan, north up. Each member has its verdict as a sign or a line pattern as well as a colour.
import { $, band, distinct, html, option, put, svg, verdicts } from './dom.js';

const bands = { low: '✓ to 0.7', middle: '✓ to 0.9', high: '✓ to 1.0', over: '✕ fail', unknown: '? no answer' };
const margin = 34;
const mostLabels = 150;

function extent(rows, axis) {
  const values = rows.flatMap(row => row.place.filter((_, index) => index % 2 === axis));
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

function symbol(row, [x1, y1, x2 = x1, y2 = y1], size) {
  // A line too short to show its dashes would leave only the colour, so it is drawn as a point.
  const shortest = row.verdict === 'PASS' ? 2 : 20;
  if (Math.hypot(x2 - x1, y2 - y1) > shortest) return svg('line', { x1, y1, x2, y2, 'stroke-width': size });
  const [x, y, r] = [(x1 + x2) / 2, (y1 + y2) / 2, Math.max(size * 1.1, row.verdict === 'PASS' ? 0 : 3.5)];
  if (row.verdict === 'PASS') return svg('rect', { x: x - r, y: y - r, width: 2 * r, height: 2 * r });
  if (row.verdict !== 'FAIL') return svg('circle', { cx: x, cy: y, r, 'stroke-width': size / 2 });
  const cross = `M${x - r} ${y - r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`;
  return svg('path', { d: cross, 'stroke-width': size * 0.7 });
}

/** A label that would cover another tries the other side, and is then left to the tooltip. */
function label(row, [x, y, endX = x, endY = y], taken) {
  const text = `${verdicts[row.verdict].sign} ${row.id.slice(0, 16)} ${row.shown ?? ''}`;
  const [midX, midY, width] = [(x + endX) / 2, (y + endY) / 2, text.length * 6];
  const upright = Math.abs(endY - y) > Math.abs(endX - x);
  // Each place is the centre of the text; an upright member's label reads along it.
  const [halfX, halfY] = upright ? [6, width / 2] : [width / 2, 6];
  const free = [-15, 15].map(step => upright ? [midX + step * 0.8, midY] : [midX, midY + step]).find(([atX, atY]) =>
    taken.every(box => Math.abs(box.x - atX) > box.halfX + halfX || Math.abs(box.y - atY) > box.halfY + halfY));
  if (!free) return null;
  taken.push({ x: free[0], y: free[1], halfX, halfY });
  return svg('text', { class: 'label', transform: `translate(${free}) rotate(${upright ? -90 : 0})` }, text);
}

function scaleBar(scale, height) {
  const power = 10 ** Math.floor(Math.log10(90 / scale));
  const metres = [5, 2, 1].map(step => step * power).find(length => length * scale <= 90) ?? power;
  return svg('g', { class: 'scale' },
    svg('path', { d: `M10 ${height - 12}v4h${metres * scale}v-4` }),
    svg('text', { x: 10, y: height - 16 }, `${metres.toPrecision(1) * 1} m`));
}

export function drawPlans(rows, open) {
  const placed = rows.filter(row => row.place?.every(Number.isFinite));
  const storeys = distinct(placed.map(row => row.storey));
  $('plan').hidden = placed.length === 0;
  if (placed.length === 0) return { select() {}, filter() {} };

  let [selected, matching, shapes] = [null, null, new Map()];

  function draw() {
    const { clientWidth: width, clientHeight: height } = $('drawing');
    if (width === 0) return;
    const storey = storeys[$('plan-storey').value];
    // Failing members, and points, are drawn last so that nothing hides them.
    const order = row => (row.verdict === 'PASS' ? 0 : row.verdict === 'FAIL' ? 4 : 2) + (row.place.length === 2);
    const here = placed.filter(row => row.storey === storey).sort((a, b) => order(a) - order(b));
    const [[west, east], [south, north]] = [extent(here, 0), extent(here, 1)];
    const scale = Math.min((width - 5 * margin) / (east - west || 1), (height - 2 * margin) / (north - south || 1));
    const onScreen = row => row.place.map((value, index) => index % 2
      ? height / 2 - (value - (south + north) / 2) * scale
      : width / 2 + (value - (west + east) / 2) * scale);
    const size = Math.max(1.5, Math.min(6, 70 / Math.sqrt(here.length)));
    const taken = [];
    const labels = new Map(here.length > mostLabels ? [] :
      here.toReversed().map(row => [row, label(row, onScreen(row), taken)]));
    shapes = new Map(here.map(row => [row, svg('g',
      { class: `${band(row)} ${matching?.has(row) === false ? 'dim' : ''}`, click: () => open(row, false) },
      svg('title', {}, `${row.id}: ${verdicts[row.verdict].word} ${row.shown ?? ''}`),
      symbol(row, onScreen(row), size), labels.get(row))]));
    shapes.get(selected)?.classList.add('selected');
    put($('drawing'), svg('svg', { role: 'img', 'aria-label': `Plan of storey ${storey}; the table has its members` },
      [...shapes.values()], scaleBar(scale, height)));
    const missing = rows.filter(row => row.storey === storey).length - here.length;
    $('unplaced').textContent = missing ? `${missing} without a position` : '';
  }

  function goTo(storey) {
    if (storeys.includes(storey)) $('plan-storey').value = storeys.indexOf(storey);
    draw();
  }

  put($('plan-storey'), storeys.map((storey, index) => option(index, storey || 'not named')));
  put($('legend'), Object.entries(bands).map(([name, title]) => html('li', {},
    svg('svg', { class: name, 'aria-hidden': 'true' }, svg('line', { x2: 22, y1: 5, y2: 5, 'stroke-width': 5 })),
    title)));
  $('plan-storey').onchange = window.onresize = draw;
  $('enlarge').onclick = () => {
    $('enlarge').ariaPressed = String($('plan').classList.toggle('large'));
    draw();
    $('plan').scrollIntoView({ block: 'nearest' });
  };
  return {
    select(row) {
      shapes.get(selected)?.classList.remove('selected');
      selected = row;
      if (shapes.has(row)) shapes.get(row).classList.add('selected');
      else goTo(row.storey);
    },
    filter(kept, storey) {
      matching = kept;
      goTo(storey);
    },
  };
}
