// The three views. The address says which job is open, so it can be reloaded and passed to a colleague.
import { call, createJob, encode, finish, get, linesOf } from './api.js';
import { $, counted, html, put, say, whole } from './dom.js';
import { showResults } from './results.js';

const stages = {
  JOB_STAGE_MEASURE: 'Reducing measurements',
  JOB_STAGE_CHECK: 'Checking members',
  JOB_STAGE_DESIGN: 'Designing options',
  JOB_STAGE_SUM_UP: 'Summing up the building',
};
const files = new Map();
let visit = new AbortController();

function show(view, name = '') {
  for (const id of ['start', 'running', 'results']) $(id).hidden = id !== view;
  $('actions').hidden = view !== 'results';
  $('name').textContent = name;
  document.title = name ? `${name} · Reinforce` : 'Reinforce';
}

/** Leaving a view drops the answers that it still waits for. */
function leave() {
  visit.abort();
  visit = new AbortController();
  say($('error'), []);
  return visit.signal;
}

function showProgress(stage, job = {}) {
  show('running', job.name);
  if ($('stage').textContent !== stage) $('stage').textContent = stage;
  $('done').textContent = job.total_items ? `${whole(job.done_items ?? 0)} of ${whole(job.total_items)}` : '';
  if (job.done_items) $('progress').value = job.done_items / job.total_items;
  else $('progress').removeAttribute('value');
}

async function submit(makeRequest) {
  const [signal, view, name] = [visit.signal, $('start').hidden ? 'results' : 'start', $('name').textContent];
  const upload = new AbortController();
  say($('error'), []);
  showProgress('Sending the project');
  $('cancel').onclick = () => upload.abort();
  try {
    location.hash = (await createJob(await makeRequest(), AbortSignal.any([signal, upload.signal]))).id;
  } catch (error) {
    if (!signal.aborted) show(view, name);
    throw error;
  }
}

async function route() {
  const [signal, id] = [leave(), location.hash.slice(1)];
  if (!/^[0-9a-f]{32}$/.test(id)) {
    show('start');
    return listJobs();
  }

  showProgress('Opening the job');
  $('cancel').onclick = () => call(`v1/jobs/${id}/cancel`, { method: 'POST' });
  try {
    const job = await finish(id, signal, state => showProgress(stages[state.stage], state));
    if (job.state !== 'JOB_STATE_SUCCEEDED') throw new Error(job.error || 'The job was cancelled.');
    const paths = [`web/jobs/${id}`, `v1/jobs/${id}/import`, `v1/jobs/${id}/outputs`];
    const [table, imported, { outputs }] = await Promise.all(paths.map(path => get(path, signal)));
    show('results', job.name || 'Project without a name');
    const revise = (members, design) => submit(() => ({ revision: { job_id: id, members }, design }));
    showResults({ job, table, imported, outputs, signal, revise });
  } catch (error) {
    if (!signal.aborted) {
      show('start');
      listJobs();
    }
    throw error;
  }
}

async function listJobs() {
  const { jobs = [] } = await get('v1/jobs?page_size=20', visit.signal);
  $('recent').hidden = jobs.length === 0;
  put($('jobs'), jobs.map(job => {
    const name = job.name || 'Project without a name';
    const remove = async () => {
      if (!confirm(`Delete “${name}” and its results?`)) return;
      await call(`v1/jobs/${job.id}`, { method: 'DELETE' });
      await listJobs();
    };
    const passed = job.summary?.verdicts?.PASS ?? 0;
    return html('tr', {},
      html('td', {}, html('a', { href: `#${job.id}` }, name)),
      html('td', {}, job.design ? 'Design' : 'Check'),
      html('td', {}, job.summary
        ? `${whole(passed)} of ${counted(job.member_count ?? 0, 'member')} pass`
        : job.state.replace('JOB_STATE_', '').toLowerCase()),
      html('td', { class: 'faint' },
        new Date(job.create_time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })),
      html('td', { class: 'number' }, html('button', { click: remove, 'aria-label': `Delete ${name}` }, 'Delete')));
  }));
}

function addFiles(added) {
  for (const file of added) files.set(file.name, file);
  put($('files'), [...files.values()].map(({ name, size }) => html('li', {},
    html('span', {}, name),
    html('span', { class: 'faint' }, `${whole(Math.ceil(size / 1024))} kB`),
    html('button', { 'aria-label': `Remove ${name}`, click: () => removeFile(name) }, 'Remove'))));
  $('check').disabled = $('design').disabled = files.size === 0;
}

function removeFile(name) {
  files.delete(name);
  addFiles([]);
  $('choose').focus();
}

$('choose').onclick = () => $('picker').click();
$('picker').onchange = ({ target }) => {
  addFiles(target.files);
  target.value = '';
};
$('example').onclick = async () => {
  const example = new File([await (await call('web/school.yaml')).blob()], 'school.yaml');
  files.clear();
  addFiles([example]);
  $('check').focus();
};
for (const id of ['check', 'design']) {
  $(id).onclick = () =>
    submit(async () => ({ files: await Promise.all([...files.values()].map(encode)), design: id === 'design' }));
}
$('forget-key').onclick = () => {
  sessionStorage.removeItem('key');
  location.replace(location.pathname);
};
addEventListener('dragover', event => {
  event.preventDefault();
  $('drop').classList.add('over');
});
addEventListener('dragleave', () => $('drop').classList.remove('over'));
addEventListener('drop', event => {
  if (event.dataTransfer.files.length === 0) return;
  event.preventDefault();
  $('drop').classList.remove('over');
  addFiles(event.dataTransfer.files);
  location.hash = '';
});
addEventListener('unhandledrejection', event => {
  event.preventDefault();
  if (event.reason.name !== 'AbortError') say($('error'), linesOf(event.reason));
});
addEventListener('hashchange', route);
route();
