import { $ } from './dom.js';

export class Refusal extends Error {
  constructor(status, body) {
    super(body?.message ?? `The server answered with status ${status}.`);
    this.status = status;
    const faults = body?.details?.flatMap(detail => detail.field_violations ?? detail.fieldViolations ?? []) ?? [];
    const place = (field = '') => field.replace(/^(files$|revision\.members\[\d+\]\.?)/, '');
    this.lines = faults.map(fault => [place(fault.field), fault.description].filter(Boolean).join(': '));
    const total = 1 + Number(/\(and (\d+) more\)$/.exec(this.message)?.[1] ?? 0);
    if (faults.length === 0) this.lines = [this.message];
    else if (total > faults.length) this.lines.push(`And ${total - faults.length} more.`);
  }
}

export const linesOf = error =>
  error.lines ?? [error instanceof TypeError ? `${error.message}. Is the server running?` : error.message];

let asking = null;

/** Calls that are refused at the same time share one question. */
function askForKey(refused) {
  return asking ??= new Promise((resolve, reject) => {
    const dialog = $('key-dialog');
    $('key-refused').hidden = !refused;
    dialog.returnValue = '';
    dialog.onclose = () => {
      asking = null;
      if (dialog.returnValue !== 'ok') return reject(new Error('This server needs an API key or a token.'));
      sessionStorage.setItem('key', $('key').value.trim());
      $('key').value = '';
      resolve();
    };
    dialog.showModal();
  });
}

export async function call(path, options = {}) {
  const key = sessionStorage.getItem('key');
  $('forget-key').hidden = !key;
  const headers = { 'Content-Type': 'application/json', ...key && { Authorization: `Bearer ${key}` } };
  const response = await fetch(path, { ...options, headers });
  if (response.ok) return response;
  if (response.status !== 401) throw new Refusal(response.status, await response.json().catch(() => null));
  if (key === sessionStorage.getItem('key')) await askForKey(key !== null);
  return call(path, options);
}

export const get = async (path, signal) => (await call(path, { signal })).json();

export async function createJob(request, signal) {
  return (await call('v1/jobs', { method: 'POST', body: JSON.stringify(request), signal })).json();
}

/** Follows a job to its end, across a restart of the server. */
export async function finish(id, signal, onChange = () => {}) {
  for (let failures = 0; ; failures++) {
    try {
      const response = await call(`v1/jobs/${id}/watch`, { signal });
      const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
      for (let rest = '', piece; !(piece = await reader.read()).done;) {
        const lines = (rest + piece.value).split('\n');
        rest = lines.pop();
        for (const job of lines.map(line => JSON.parse(line)).filter(line => line.id)) {
          failures = 0;
          if (job.finish_time) return job;
          onChange(job);
        }
      }
    } catch (error) {
      if (!(error instanceof TypeError || error.status > 500)) throw error;
    }
    if (failures >= 60) throw new Error('The server has not answered for two minutes. Reload to ask again.');
    await new Promise(resolve => setTimeout(resolve, 2000));
  }
}

export function encode(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, content: reader.result.split(';base64,')[1] ?? '' });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read, or has changed. Choose it again.`));
    reader.readAsDataURL(file);
  });
}

/** A link could not carry the key, so the file is fetched first. */
export async function download(id, name, language) {
  const response = await call(`v1/jobs/${id}/outputs/${encodeURIComponent(name)}?language=${language}`);
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
