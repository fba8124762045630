// The members, sorted and filtered here and shown a page at a time.
import { $, badge, band, compare, distinct, html, option, put, verdicts, whole } from './dom.js';

const pageSize = 100;
const gravity = row => Object.keys(verdicts).indexOf(row.verdict);
// A failing member without a utilisation has no capacity left.
const load = row => row.utilisation ?? (row.verdict === 'FAIL' ? Number.MAX_VALUE : -1);

const text = (title, key) => ({ title, cell: row => row[key], order: (a, b) => compare(a[key] ?? '', b[key] ?? '') });

const gauge = row => row.shown && [
  html('progress', { class: band(row), max: 1, value: row.utilisation, 'aria-hidden': 'true' }), row.shown];

function columnsFor(design) {
  const mark = row => html('button', { class: 'link', title: row.name || null, tabindex: -1 }, row.id);
  const best = row => row.option ?? (row.verdict === 'FAIL' ? 'None works' : '');
  return [
    { ...text('Member', 'id'), cell: mark },
    text('Storey', 'storey'),
    text('Kind', 'kind'),
    { title: 'Verdict', cell: badge, order: (a, b) => gravity(a) - gravity(b) || load(b) - load(a) },
    { title: 'Utilisation', class: 'number', cell: gauge, order: (a, b) => load(b) - load(a), falling: true },
    ...design ? [
      { ...text('Best option', 'option'), class: 'wide', cell: best },
      {
        title: `Cost, ${design.currency ?? ''}`,
        class: 'number',
        cell: row => row.cost != null && whole(row.cost),
        order: (a, b) => (b.cost ?? -1) - (a.cost ?? -1),
        falling: true,
      },
    ] : [{ ...text('Governing check', 'check'), class: 'wide' }],
  ];
}

export function memberTable(rows, design, open, onFilter) {
  const [columns, { tHead: head, tBodies: [body] }] = [columnsFor(design), $('members')];
  let [sorted, sign, page, selected, matching] = [columns[3], 1, 0, null, []];

  const filters = [
    ['verdict', 'All verdicts', verdict => verdicts[verdict].word],
    ['storey', 'All storeys', storey => storey ? `Storey ${storey}` : 'No storey'],
    ['kind', 'All kinds', kind => kind || 'No kind'],
  ].map(([key, all, title]) => {
    const values = distinct(rows.map(row => row[key]));
    put($(key), option('', all), values.map((value, index) => option(index, title(value))));
    return row => $(key).value === '' || row[key] === values[$(key).value];
  });

  function update() {
    const sought = $('search').value.trim().toLowerCase();
    matching = rows
      .filter(row => filters.every(passes => passes(row)) && `${row.id} ${row.name}`.toLowerCase().includes(sought))
      .sort((a, b) => sign * sorted.order(a, b));
    columns.forEach((column, index) => head.rows[0].cells[index].ariaSort =
      column !== sorted ? null : (sign > 0) === !column.falling ? 'ascending' : 'descending');
    turn(0);
  }

  function turn(to) {
    page = to;
    const shown = matching.slice(page * pageSize, (page + 1) * pageSize);
    put(body, shown.map(row => html('tr', { click: event => open(row, event.detail === 0) },
      columns.map(column => {
        const content = column.cell(row);
        return html('td', { class: column.class, title: column.class === 'wide' && content }, content);
      }))));
    const end = page * pageSize + shown.length;
    $('count').textContent =
      shown.length ? `${whole(page * pageSize + 1)}–${whole(end)} of ${whole(matching.length)}` : 'No member matches';
    $('previous').hidden = $('next').hidden = matching.length <= pageSize;
    $('previous').disabled = page === 0;
    $('next').disabled = end === matching.length;
    body.closest('.scroll').scrollTop = 0;
    markSelected();
  }

  /** The table is one stop for Tab, and the arrows move within it. */
  function markSelected() {
    const at = matching.indexOf(selected) - page * pageSize;
    for (const [index, line] of [...body.rows].entries()) {
      line.ariaCurrent = index === at ? 'true' : null;
      line.querySelector('button').tabIndex = index === (body.rows[at] ? at : 0) ? 0 : -1;
    }
    return body.rows[at];
  }

  function select(row) {
    selected = row;
    const wanted = Math.floor(matching.indexOf(row) / pageSize);
    if (wanted >= 0 && wanted !== page) turn(wanted);
    const line = markSelected();
    // Only the table scrolls, so that the notes and the plan stay in sight.
    const box = body.closest('.scroll');
    if (line) {
      const [least, most] = [line.offsetTop + line.offsetHeight - box.clientHeight, line.offsetTop - head.offsetHeight];
      box.scrollTop = Math.min(most, Math.max(least, box.scrollTop));
    }
    return line;
  }

  body.onkeydown = event => {
    const at = page * pageSize + event.target.closest('tr').sectionRowIndex;
    const row = matching[{ ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: matching.length - 1 }[event.key]];
    if (!row) return;
    event.preventDefault();
    open(row, false);
    select(row).querySelector('button').focus();
  };
  $('member').onkeydown = event => {
    if (event.key === 'Escape') body.querySelector('[tabindex="0"]')?.focus();
  };
  $('filters').oninput = ({ target }) => {
    update();
    onFilter(new Set(matching), target.id === 'storey' && target.value !== '' ? matching[0]?.storey : undefined);
  };
  $('previous').onclick = () => turn(page - 1);
  $('next').onclick = () => turn(page + 1);
  $('search').value = '';
  $('partly').hidden = !rows.some(row => row.partly && row.verdict === 'PASS');
  put(head, html('tr', {}, columns.map(column => {
    const click = () => {
      [sorted, sign] = [column, column === sorted ? -sign : 1];
      update();
    };
    return html('th', { scope: 'col', class: column.class }, html('button', { class: 'link', click }, column.title));
  })));
  update();
  return { first: matching[0], select };
}
