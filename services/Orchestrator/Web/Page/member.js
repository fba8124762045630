// One member: its calculation, and trials of other inputs. A trial changes nothing else until it is kept.
import { call, createJob, finish, get, linesOf } from './api.js';
import { $, badge, counted, html, put, say } from './dom.js';
import { editor } from './editor.js';

let schema = null;

function showTab(name) {
  for (const tab of ['calculation', 'inputs']) {
    $(tab).hidden = tab !== name;
    $(`show-${tab}`).ariaPressed = String(tab === name);
  }
}

const outcome = row => [badge(row), ` ${row.shown ?? ''}`];

export function memberPane(job, signal, revise) {
  const trials = new Map();
  let [current, given, readInputs, request] = [null, null, null, new AbortController()];

  function begin() {
    request.abort();
    request = new AbortController();
    return AbortSignal.any([signal, request.signal]);
  }

  const load = (id, index, stop) => get(`web/jobs/${id}/${index}?language=${$('language').value}`, stop);

  function show(detail) {
    const tried = trials.has(current);
    put($('outcome'), outcome(current), tried && [' → trial ', outcome(detail.row)]);
    // The one place where markup is used: the reports' writer has escaped it, and the page's policy runs no script.
    $('calculation').innerHTML = detail.html;
    $('calculation').lang = $('language').value;
    say($('refusals'), detail.refusals.map(({ field, text }) => `${field}: ${text}`));
  }

  async function open(row, focus) {
    const stop = begin();
    [current, given, readInputs] = [row, null, null];
    put($('mark'), row.id);
    put($('outcome'), outcome(row));
    for (const id of ['calculation', 'fields']) put($(id));
    say($('refusals'), []);
    if (focus) $('member').focus();
    const detail = trials.get(row) ?? await load(job.id, row.index, stop);
    schema ??= await get('web/schema.json', stop);
    show(detail);
    given = detail.input;
    drawForm();
  }

  /** Only on demand, since a member may have thousands of combinations. */
  function drawForm() {
    if (given && !$('inputs').hidden) readInputs ??= editor($('fields'), schema, given);
  }

  async function recheck() {
    const [stop, row] = [begin(), current];
    put($('outcome'), 'Rechecking…');
    // A refused input must not stand beside the calculation of an earlier one.
    put($('calculation'), html('p', { class: 'faint' }, 'These inputs have not been checked.'));
    const revision = { job_id: job.id, members: [readInputs()], only_these_members: true };
    const { id } = await createJob({ revision });
    try {
      await finish(id, stop);
      trials.set(row, await load(id, 0, stop));
    } finally {
      call(`v1/jobs/${id}`, { method: 'DELETE' });
    }
    show(trials.get(row));
    showPending();
  }

  function showPending() {
    const marks = [...trials.keys()].map(row => row.id).join(', ');
    $('pending').hidden = trials.size === 0;
    put($('pending').firstElementChild,
      `${counted(trials.size, 'member')} changed (${marks}). The table, plan and downloads show the earlier inputs.`);
  }

  const changed = () => [...trials.values()].map(trial => trial.input);
  $('inputs').onsubmit = event => {
    event.preventDefault();
    if (!readInputs) return;
    recheck().catch(error => {
      if (error.name === 'AbortError') return;
      put($('outcome'), 'Not checked');
      say($('refusals'), linesOf(error));
    });
  };
  $('inputs').oninput = () => {
    request.abort();
    put($('outcome'), 'Changed, and not yet rechecked');
  };
  $('keep').onclick = () => revise(changed(), job.design);
  $('design-job').onclick = () => revise(changed(), true);
  $('design-job').hidden = job.design || !job.summary.verdicts?.FAIL;
  $('discard').onclick = () => {
    trials.clear();
    showPending();
    open(current, true);
  };
  $('language').onchange = () => current && open(current, false);
  $('show-calculation').onclick = () => showTab('calculation');
  $('show-inputs').onclick = () => {
    showTab('inputs');
    drawForm();
  };
  showTab('calculation');
  showPending();
  return { open };
}
