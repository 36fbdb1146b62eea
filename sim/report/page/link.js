// Keeps the cursor and the page's address, such as #t=12.275us, the same.
import { formatTime, parseTime } from './times.js';
/** @import { Run } from './run.js' */

// Browsers limit how often an address may be replaced, and a held key would pass the limit.
const SETTLE_MS = 200;

/** @param {Run} run */
function followLink(run) {
  const time = parseTime(new URLSearchParams(location.hash.slice(1)).get('t') ?? '');

  if (time !== undefined && run.includes(time)) {
    run.moveTo(time);
  }
}

/** @param {Run} run */
export function startLink(run) {
  const writeLink = () => {
    history.replaceState(null, '', `#t=${formatTime(run.time).replace(' ', '')}`);
  };
  let timer = 0;

  followLink(run);
  addEventListener('hashchange', () => followLink(run));
  run.follow(() => {
    clearTimeout(timer);
    timer = setTimeout(writeLink, SETTLE_MS);
  });
}
