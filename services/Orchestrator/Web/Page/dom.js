// Elements are built from nodes and strings, never from markup, so users' text stays text.

export const $ = id => document.getElementById(id);

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') node.addEventListener(name, value);
    else if (value != null && value !== false) node.setAttribute(name, value === true ? '' : value);
  }
  return put(node, children);
}

export function put(node, ...children) {
  const all = new DocumentFragment();
  for (const child of children.flat(Infinity)) if (child != null && child !== false) all.append(child);
  node.replaceChildren(all);
  return node;
}

export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

export const option = (value, text, selected = false) => html('option', { value, selected }, text);

export const whole = number => Math.round(number).toLocaleString('en');

export const counted = (count, noun) => `${whole(count)} ${noun}${count === 1 ? '' : 's'}`;

export const compare = new Intl.Collator('en', { numeric: true }).compare;

export const distinct = values => [...new Set(values)].sort(compare);

/** An error's lines, or nothing. */
export function say(box, lines) {
  put(box, lines.map(line => html('p', {}, line))).hidden = lines.length === 0;
}

/** The worst first. */
export const verdicts = {
  FAIL: { sign: '✕', word: 'Fail', tone: 'fail' },
  ERROR: { sign: '!', word: 'Error', tone: 'open' },
  INVALID: { sign: '!', word: 'Invalid', tone: 'open' },
  OUT_OF_SCOPE: { sign: '?', word: 'Out of scope', tone: 'open' },
  INCOMPLETE: { sign: '?', word: 'Incomplete', tone: 'open' },
  PASS: { sign: '✓', word: 'Pass', tone: 'pass' },
};

export function badge({ verdict, partly }) {
  const { sign, word, tone } = verdicts[verdict];
  return html('span', { class: `badge ${tone}` },
    html('span', { 'aria-hidden': 'true' }, `${sign} `), word, verdict === 'PASS' && partly && '*');
}

/** The verdict comes first: a member can fail on a detailing rule at any utilisation. */
export function band({ verdict, utilisation }) {
  if (verdict !== 'PASS') return verdict === 'FAIL' ? 'over' : 'unknown';
  return utilisation > 0.9 ? 'high' : utilisation > 0.7 ? 'middle' : 'low';
}
