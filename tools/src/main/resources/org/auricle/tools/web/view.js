// The server draws every picture. This script chooses the place, and adds the cursor and the calipers.
'use strict';

const byId = id => document.getElementById(id);
const END = Number(document.querySelector('main').dataset.end);
const ZOOMS = document.querySelector('main').dataset.zooms.split(',').map(Number);
const GAINS = [10, 20, 40, 5];
const PAPER_SECONDS = 10;
const JUMP_KEYS = { b: 'beat', v: 'V', s: 'S', a: 'af', m: 'mark' };

const view = { t: 0, span: PAPER_SECONDS, gain: GAINS[0], lead: 'r' };
let frame = null;
let calipers = null; // two points of { t, y }
let work = Promise.resolve();
let waiting = 0;

async function ask(path, parameters) {
  const response = await fetch(`${path}?${new URLSearchParams(parameters)}`);
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

// Changes apply in order, and only the last of a burst is drawn, so that a held key never falls behind.
function change(step) {
  waiting++;
  document.body.ariaBusy = 'true';
  work = work
    .then(async () => {
      byId('status').textContent = '';
      await step();
      view.t = Math.max(0, Math.min(END, view.t));
      if (waiting === 1) show(await ask('frame', view));
    })
    .catch(error => {
      byId('status').textContent =
        error instanceof TypeError ? 'The viewer has stopped. Run auricle view again.' : error.message;
    })
    .finally(() => {
      if (--waiting === 0) document.body.ariaBusy = 'false';
    });
}

function add(parent, name, attributes) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return parent.appendChild(element);
}

const picture = id => byId(id).firstElementChild;
const heightOf = id => picture(id).viewBox.baseVal.height;

function placeOf(t) {
  const { left, width, rows, rowHeight } = frame.layout;
  const along = ((t - frame.from) / (frame.to - frame.from)) * rows;
  const row = Math.max(0, Math.min(rows - 1, Math.floor(along)));
  return { x: left + (along - row) * width, y: row * rowHeight };
}

function pointer(event, id) {
  return new DOMPoint(event.clientX, event.clientY).matrixTransform(picture(id).getScreenCTM().inverse());
}

function pointOnFrame(event) {
  const { x, y } = pointer(event, 'frame');
  const { left, width, rows, rowHeight } = frame.layout;
  const row = Math.max(0, Math.min(rows - 1, Math.floor(y / rowHeight)));
  const along = (row + Math.max(0, Math.min(1, (x - left) / width))) / rows;
  return { t: frame.from + along * (frame.to - frame.from), y };
}

function show(next) {
  frame = next;
  byId('frame').innerHTML = frame.svg;
  byId('time').textContent = frame.time;
  byId('scale').textContent = frame.scale;
  const { x, y } = placeOf(frame.t);
  const height = frame.layout.mode === 'rows' ? frame.layout.rowHeight : heightOf('frame') - 4;
  add(picture('frame'), 'rect', { class: 'cursor', x: x - 0.1, y, width: 0.2, height });
  showWindow();
  showCalipers();
  history.replaceState(null, '', `#${new URLSearchParams({ t: view.t.toFixed(3), span: view.span })}`);
}

function showWindow() {
  const { left, width } = byId('overview').dataset;
  const x = t => Number(left) + (width * Math.min(t, END)) / (END || 1);
  // On a layer of its own, so that the dots below are not painted again.
  const viewBox = picture('overview').getAttribute('viewBox');
  const layer = byId('overview').children[1] ?? add(byId('overview'), 'svg', { class: 'chart layer', viewBox });
  layer.replaceChildren();
  add(layer, 'rect', {
    class: 'window',
    x: x(frame.from),
    y: 0,
    width: Math.max(0.3, x(frame.to) - x(frame.from)),
    height: heightOf('overview') - 4,
  });
}

function showCalipers() {
  picture('frame').querySelector('.caliper')?.remove();
  if (!calipers || frame.layout.mode !== 'paper') return;
  const [first, second] = calipers;
  const [x1, x2] = calipers.map(point => placeOf(point.t).x);
  const group = add(picture('frame'), 'g', { class: 'caliper' });
  const bottom = heightOf('frame') - 4;
  const { left, width } = frame.layout;
  if (Math.abs(x1 - left - width / 2) > 1.5 * width) return; // They were left behind.
  const apart = Math.abs(x2 - x1);
  // The repeats march the interval out, to follow a P wave through the beats that hide it.
  if (apart >= 4) {
    for (let x = left + ((((x1 - left) % apart) + apart) % apart); x <= left + width; x += apart) {
      add(group, 'line', { class: 'march', x1: x, x2: x, y1: 10, y2: bottom });
    }
  }
  for (const x of [x1, x2]) add(group, 'line', { x1: x, x2: x, y1: 10, y2: bottom });
  for (const { y } of calipers) add(group, 'line', { x1, x2, y1: y, y2: y });
  const millis = (apart / width) * frame.seconds * 1000;
  const parts = [`${Math.round(millis)} ms`];
  if (millis >= 150) parts.push(`${Math.round(60000 / millis)} /min`);
  parts.push(`${(Math.abs(second.y - first.y) / view.gain).toFixed(2)} mV`);
  const x = Math.max(left + 22, Math.min(left + width - 22, (x1 + x2) / 2));
  const y = Math.max(14, Math.min(first.y, second.y) - 2);
  add(group, 'text', { id: 'measured', class: 'middle', x, y }).textContent = parts.join(' · ');
}

function scroll(share) {
  // From the middle of what is shown, which near either end is not the cursor.
  const half = Math.min(view.span, END) / 2;
  view.t = Math.max(half, Math.min(END - half, view.t)) + share * view.span;
}

function zoom(steps) {
  view.span = ZOOMS[Math.max(0, Math.min(ZOOMS.length - 1, ZOOMS.indexOf(view.span) + steps))];
}

async function jump(what, back) {
  const landing = await ask('next', { t: view.t, what, back });
  byId('status').textContent = landing.text;
  view.t = landing.t ?? view.t;
}

async function goToTime(text) {
  const match = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/.exec(text.trim());
  if (!match) throw new Error('Give the time as hh:mm or hh:mm:ss.');
  view.t = await ask('at', { t: view.t, second: match[1] * 3600 + match[2] * 60 + Number(match[3] ?? 0) });
}

const KEYS = {
  arrowleft: () => scroll(-0.2),
  arrowright: () => scroll(0.2),
  pageup: () => scroll(-1),
  pagedown: () => scroll(1),
  home: () => (view.t = 0),
  end: () => (view.t = END),
  '+': () => zoom(-1),
  '=': () => zoom(-1),
  '-': () => zoom(1),
  n: back => jump(byId('target').value, back),
  p: () => jump(byId('target').value, true),
  g: () => {
    view.gain = GAINS[(GAINS.indexOf(view.gain) + 1) % GAINS.length];
    calipers = null;
  },
  l: () => (view.lead = view.lead === 'r' ? 'p' : 'r'),
  escape: () => (calipers = null),
};
for (const [key, what] of Object.entries(JUMP_KEYS)) KEYS[key] = back => jump(what, back);

document.addEventListener('keydown', event => {
  const action = KEYS[event.key.toLowerCase()];
  if (!action || event.ctrlKey || event.metaKey || event.altKey || event.target.matches('input, select')) return;
  event.preventDefault();
  change(() => action(event.shiftKey));
});
for (const button of document.querySelectorAll('button[data-key]')) {
  button.addEventListener('click', () => change(() => KEYS[button.dataset.key](false)));
}
byId('target').addEventListener('change', event => event.target.blur());
byId('go').addEventListener('keydown', event => {
  if (event.key !== 'Enter') return;
  event.target.blur();
  change(() => goToTime(event.target.value));
});

function onDrag(id, start, move) {
  byId(id).addEventListener('pointerdown', event => {
    if (event.button !== 0 || !frame) return;
    byId(id).setPointerCapture(event.pointerId);
    start(event);
  });
  byId(id).addEventListener('pointermove', event => byId(id).hasPointerCapture(event.pointerId) && move(event));
}

function goToOverview(event) {
  const { left, width } = byId('overview').dataset;
  const t = ((pointer(event, 'overview').x - left) / width) * END;
  change(() => (view.t = t));
}
onDrag('overview', goToOverview, goToOverview);

let anchor = null;
onDrag(
  'frame',
  event => {
    const point = pointOnFrame(event);
    anchor = frame.layout.mode === 'paper' ? point : null;
    calipers = null;
    if (anchor) showCalipers();
    else change(() => Object.assign(view, { t: point.t, span: PAPER_SECONDS }));
  },
  event => {
    if (!anchor) return;
    calipers = [anchor, pointOnFrame(event)];
    showCalipers();
  },
);

// A touchpad sends many small movements, which add up to one step.
let wheeled = 0;
byId('frame').addEventListener(
  'wheel',
  event => {
    event.preventDefault();
    if (!frame) return;
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) return change(() => scroll(event.deltaX / 1000));
    wheeled += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * 40;
    if (Math.abs(wheeled) < 80) return;
    const steps = Math.sign(wheeled);
    const { t } = pointOnFrame(event);
    wheeled = 0;
    change(() => {
      if (steps < 0) view.t = t;
      zoom(steps);
    });
  },
  { passive: false },
);

function followAddress() {
  const address = new URLSearchParams(location.hash.slice(1));
  const span = Number(address.get('span'));
  change(() => Object.assign(view, { t: Number(address.get('t')) || 0, span: ZOOMS.includes(span) ? span : PAPER_SECONDS }));
}
window.addEventListener('hashchange', followAddress);
followAddress();
