// A form for any member, made from the JSON Schema of project files. The server alone judges the values.
import { html, option, put } from './dom.js';

const units = {
  kn_per_m: 'kN/m', knm: 'kN·m', kn: 'kN', mm2: 'mm²', mm: 'mm', m2: 'm²', m: 'm', mpa: 'MPa', kpa: 'kPa', deg: '°',
};

/** Reads `width_mm` as "Width, mm". A compound unit that is not listed stays in words. */
function title(name) {
  const unit = Object.keys(units)
    .find(key => name.endsWith(`_${key}`) && !name.slice(0, -key.length).endsWith('_per_'));
  const words = (unit ? name.slice(0, -unit.length - 1) : name).replaceAll('_', ' ');
  return words[0].toUpperCase() + words.slice(1) + (unit ? `, ${units[unit]}` : '');
}

/** Drops what was emptied or removed. */
function pruned(value) {
  const given = item => item !== undefined && item !== '';
  if (Array.isArray(value)) return value.filter(given).map(pruned);
  if (typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).filter(([, item]) => given(item)).map(([k, v]) => [k, pruned(v)]));
}

function control(schema, value, attributes, set) {
  const typed = read => ({ ...attributes, input: ({ target }) => set(read(target.value)) });
  const choice = (pairs, read) => html('select', typed(read), option('', ''),
    value !== '' && !pairs.some(([key]) => key === value) && option(value, String(value), true),
    pairs.map(([key, text]) => option(key, text, key === value)));
  if (schema.type === 'boolean') return choice([[true, 'yes'], [false, 'no']], text => text && text === 'true');
  if (schema.enum) {
    // The schema lists the short names, and then the full ones.
    const full = schema.enum.slice(schema.enum.length / 2);
    return choice(full.map((name, index) => [name, schema.enum[index].replaceAll('_', ' ')]), String);
  }
  const isText = Array.isArray(schema.type);
  const number = text => /^-?\d+(\.\d+)?$/.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
  return html('input', { ...typed(text => isText ? text : number(text.trim())), value, spellcheck: 'false' });
}

/** Draws the form into the box, and returns a function that gives the member as it now stands. */
export function editor(box, { definitions }, given) {
  const member = structuredClone(given);
  const resolve = schema => schema.allOf?.[0].$ref ? definitions[schema.allOf[0].$ref.split('/').pop()] : schema;
  const blank = schema => ({ array: [], object: {} })[resolve(schema).type] ?? '';
  const button = (text, label, click) => html('button', { type: 'button', 'aria-label': label, click }, text);

  function redraw(focus) {
    const top = box.scrollTop;
    put(box, fieldsOf(member, definitions.Member, ''));
    box.scrollTop = top;
    if (focus === undefined) return;
    const place = [...box.querySelectorAll('[name]')].find(each => each.name === focus) ?? box;
    (place.querySelector('input, select, button') ?? place).focus();
    box.dispatchEvent(new Event('input', { bubbles: true }));
  }

  function entry(owner, key, declared, name, path, parent) {
    const [value, schema] = [owner[key], resolve(declared)];
    if (typeof value !== 'object') {
      return html('label', { title: declared.description },
        html('span', {}, name), control(schema, value, { name: path }, typed => owner[key] = typed));
    }
    const remove = () => {
      if (Array.isArray(owner)) owner.splice(key, 1);
      else delete owner[key];
      redraw(parent);
    };
    return html('fieldset', { name: path },
      html('legend', { title: declared.description }, name),
      Array.isArray(value) ? itemsOf(value, schema.items, name, path) : fieldsOf(value, schema, path),
      button('Remove', `Remove ${name}`, remove));
  }

  function itemsOf(list, schema, name, path) {
    const add = () => redraw(`${path}[${list.push(blank(schema)) - 1}]`);
    return [
      list.map((_, index) => entry(list, index, schema, `${name} ${index + 1}`, `${path}[${index}]`, path)),
      html('div', { class: 'add' }, button('Add one', `Add to ${name}`, add)),
    ];
  }

  function fieldsOf(object, { properties }, path) {
    const pathTo = key => path ? `${path}.${key}` : key;
    const names = Object.keys(properties).filter(key => !properties[key].doNotSuggest && pathTo(key) !== 'id');
    const shown = names.filter(key => key in object);
    // What the member is comes before where it is.
    if (!path) shown.unshift(...shown.splice(-1));
    const absent = names.filter(key => !(key in object));
    const choice = html('select', { 'aria-label': `Field to add to ${path || 'the member'}` },
      option('', 'Another field…'), absent.map(key => option(key, title(key))));
    choice.oninput = event => event.stopPropagation();
    const add = () => {
      if (!choice.value) return choice.focus();
      object[choice.value] = blank(properties[choice.value]);
      redraw(pathTo(choice.value));
    };
    return [
      shown.map(key => entry(object, key, properties[key], title(key), pathTo(key), path)),
      absent.length > 0 && html('div', { class: 'add' }, choice, button('Add', null, add)),
    ];
  }

  redraw();
  return () => pruned(member);
}
