// A finished job: its summary, what its import left out, and its downloads.
import { download } from './api.js';
import { $, badge, counted, html, put, verdicts, whole } from './dom.js';
import { memberPane } from './member.js';
import { drawPlans } from './plan.js';
import { memberTable } from './table.js';

const purposes = [
  [/^report\.html$/, 'The report, to read and print'],
  [/\.docx$/, 'The report, to edit and sign'],
  [/\.xlsx$/, 'Members, checks, options and quantities'],
  [/\.json$/, 'Every figure, for programs'],
  [/^project\.yaml$/, 'The project as it was checked'],
  [/^applied\.yaml$/, 'The project with the best options'],
  [/\.ifc$/, 'The model with the results in it'],
  [/\.bcf$/, 'A topic for each failing member'],
];
const mostLines = 1000;
let lastOpened = null;

export function showResults({ job, table, imported, outputs, signal, revise }) {
  const rows = table.members.map((row, index) => ({ ...row, index }));
  showSummary(job, table);
  showNotes(job, table, imported);
  showOutputs(job, outputs);

  const pane = memberPane(job, signal, revise);
  const open = (row, focus) => {
    lastOpened = row.id;
    list.select(row);
    plans.select(row);
    pane.open(row, focus);
  };
  const plans = drawPlans(rows, open);
  const list = memberTable(rows, table.design, open, plans.filter);
  const first = rows.find(row => row.id === lastOpened) ?? list.first;
  $('member').hidden = !first;
  if (first) open(first, false);
}

function showSummary(job, { building, design }) {
  const tile = (title, ...value) => html('div', {}, html('dt', {}, title), html('dd', {}, value));
  const aside = text => html('small', {}, text);
  const counts = job.summary.verdicts ?? {};
  const unsolved = design?.unsolved_members?.length;
  put($('summary'),
    Object.keys(verdicts).filter(verdict => counts[verdict])
      .map(verdict => tile(badge({ verdict }), whole(counts[verdict]))),
    building && tile('Condition of the building', building.category,
      building.provisional && aside('provisional'), building.use_prohibited && aside('use is prohibited')),
    design && tile(`Strengthening ${counted(design.strengthened_count ?? 0, 'member')}`,
      `${whole(design.cost ?? 0)} ${design.currency ?? ''}`,
      design.illustrative_prices && aside('illustrative rates'),
      unsolved && aside(`no option for ${counted(unsolved, 'member')}`)));
}

function showNotes(job, { measurements }, { summary, omissions = [], warnings = [], faults = [] }) {
  const note = (title, lines, tone, open) => lines.length > 0 && html('details', { class: `note ${tone}`, open },
    html('summary', {}, title),
    html('ul', { tabindex: 0 },
      lines.slice(0, mostLines).map(line => html('li', {}, line)),
      lines.length > mostLines && html('li', {}, `And ${whole(lines.length - mostLines)} more.`)));
  const elements = summary?.elements ?? [];
  const named = element => [element.type, element.name, element.global_id].filter(Boolean).join(' ');
  const skipped = elements.filter(each => each.reason).map(each => `${named(each)}: ${each.reason}`);
  const assumed = elements.flatMap(each => (each.notes ?? []).map(text => `${each.member_id ?? named(each)}: ${text}`));
  const tables = (summary?.tables ?? []).map(each =>
    `${each.name}: ${each.used_count ?? 0} of ${counted(each.row_count ?? 0, 'row')} used`);
  const model = elements.length ? [`${summary.imported_count ?? 0} of ${counted(elements.length, 'element')}`] : [];
  put($('notes'),
    note('The building was not assessed', job.error ? [job.error] : [], 'bad', true),
    note('Wrong values in the files', faults, 'bad', true),
    note('Left out, and not checked', [...omissions, ...skipped], '', true),
    note('Measurements that cannot be used',
      measurements.map(each => `${each.id}: ${verdicts[each.verdict].word}. ${each.notices.join(' ')}`), '', true),
    note('Assumed in reading the files', warnings, '', true),
    note('What was imported', [...model, ...tables, ...assumed], 'plain', false));
}

function showOutputs(job, outputs) {
  put($('outputs'), outputs.map(({ name }) => {
    const click = async ({ currentTarget: button }) => {
      if (button.ariaBusy) return;
      button.ariaBusy = 'true';
      await download(job.id, name, $('language').value).finally(() => button.ariaBusy = null);
    };
    const purpose = purposes.find(([pattern]) => pattern.test(name))?.[1];
    return html('button', { click }, html('strong', {}, name), ' ', html('span', { class: 'faint' }, purpose));
  }));
}
