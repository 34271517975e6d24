// The server draws the last seconds twice a second. This script slides that paper smoothly past the slot.
'use strict';

const byId = id => document.getElementById(id);
const POLL_MILLIS = 500;
const STALE_MILLIS = 5000;
const STATUS_MILLIS = 4000;
const LAG_SECONDS = 1.2; // how far the slot trails the newest sample, since samples come in blocks
const MOST_LAG_SECONDS = 3;
const SLOT_SHARE = 10 / 14; // of the paper

let shown = null;
let edge = 0; // the time at the slot's right edge
let newest = null;
let grewAt = performance.now();
let frozen = false;
let statusTimer;

function reading(id, text, alarm = false) {
  byId(id).textContent = text;
  byId(id).parentElement.classList.toggle('alarm', alarm);
}

// Old readings must never pass for the present.
function warn(text) {
  byId('notice').hidden = !text;
  byId('notice').textContent = text;
  byId('monitor').classList.toggle('stale', Boolean(text) && !frozen);
  if (text) for (const id of ['rate', 'rhythm', 'pr', 'leads']) reading(id, '–');
}

function show({ link, now }) {
  reading('link', link);
  byId('mark').disabled = !now || now.ended;
  if (!now) return warn('');
  if (now.newest !== newest) grewAt = performance.now();
  newest = now.newest;
  byId('source').textContent = now.source;
  byId('simulated').hidden = !now.simulated;
  byId('time').textContent = now.time;
  const { rate, rhythm, inEpisode, pr, leads, leadFault } = now.readings;
  reading('rate', rate);
  reading('rhythm', rhythm, inEpisode);
  reading('pr', pr);
  reading('leads', leads, leadFault);
  byId('log').replaceChildren(...now.log.map(textContent => Object.assign(document.createElement('li'), { textContent })));
  const silence = performance.now() - grewAt;
  if (now.ended) warn('The recording has ended.');
  else warn(silence > STALE_MILLIS ? `Nothing has arrived for ${Math.round(silence / 1000)} s.` : '');
  if (frozen) return;
  shown = now;
  byId('margin').innerHTML = now.margin;
  byId('paper').innerHTML = now.paper;
  slide(0);
}

function slide(seconds) {
  const behind = shown.newest - edge;
  if (behind > MOST_LAG_SECONDS || behind < 0) edge = shown.newest - LAG_SECONDS;
  else edge = Math.min(shown.newest, edge + seconds * (1 + 0.25 * (behind - LAG_SECONDS)));
  const share = (edge - shown.from) / (shown.to - shown.from) - SLOT_SHARE;
  byId('paper').style.transform = `translateX(${-100 * share}%)`;
}

let animatedAt = performance.now();
function animate(time) {
  if (shown && !frozen) slide(Math.max(0, time - animatedAt) / 1000);
  animatedAt = time;
  requestAnimationFrame(animate);
}

async function poll() {
  try {
    const response = await fetch('state');
    if (!response.ok) throw new Error(await response.text());
    show(await response.json());
  } catch (error) {
    warn(error instanceof TypeError ? 'The auricle command has stopped, so this page is no longer live.' : error.message);
    reading('link', '–');
  }
  setTimeout(poll, POLL_MILLIS);
}

async function mark() {
  const answer = await fetch('mark', { method: 'POST' }).then(
    response => response.text(),
    () => 'The mark could not be sent.',
  );
  byId('status').textContent = answer;
  clearTimeout(statusTimer);
  statusTimer = setTimeout(() => (byId('status').textContent = ''), STATUS_MILLIS);
}

byId('mark').addEventListener('click', mark);
byId('freeze').addEventListener('click', () => {
  frozen = !frozen;
  byId('freeze').textContent = frozen ? 'Paper frozen: resume' : 'Freeze';
  byId('freeze').ariaPressed = String(frozen);
});
document.addEventListener('keydown', event => {
  const id = { m: 'mark', f: 'freeze' }[event.key.toLowerCase()];
  if (id && !event.repeat && !event.ctrlKey && !event.metaKey && !event.altKey) byId(id).click();
});
poll();
requestAnimationFrame(animate);
