// What does not depend on the cursor: the title, the notes, the scenario and the time budget.
import { byId, make } from './dom.js';
import { HEXADECIMAL } from './numbers.js';
import { formatTime } from './times.js';
/** @import { Data } from './data.js' */

const PERCENT = 100;
const NUMBER_PUNCTUATION = '. '.length;

/** @param {Data} data */
function showHeading(data) {
  const name = data.path.slice(data.path.lastIndexOf('/') + 1);
  const channel = data.channel.toString(HEXADECIMAL).toUpperCase();

  document.title = `${name} - chan360`;
  byId('name').textContent = name;
  byId('verdict').textContent = data.passed ? '✓ passed' : '✗ failed';
  byId('verdict').title = data.failure;
  byId('verdict').classList.toggle('failed', !data.passed);
  byId('flow-title').textContent = `${data.kind}, channel ${channel}`;
}

/** @param {Data} data */
function nameSteps(data) {
  const [previous, next] = document.querySelectorAll('.stepper[data-unit="step"] button');

  previous.setAttribute('aria-label', `Previous ${data.stepName}`);
  next.setAttribute('aria-label', `Next ${data.stepName}`);
  for (const name of document.querySelectorAll('.step-name')) {
    name.textContent = data.stepName;
  }
}

/** @param {Data} data */
function showNotes(data) {
  for (const note of document.querySelectorAll('.timer-note')) {
    note.textContent = data.timerNote;
  }
  if (data.drawnTo < data.to) {
    byId('cut-short').hidden = false;
    byId('cut-short').textContent =
      `There are too many changes for one page: it ends at ${formatTime(data.drawnTo)}, not at ` +
      `${formatTime(data.to)}. Choose a part with --from and --to, or with --ccw.`;
  }
}

/** @param {Data} data */
function showScenario(data) {
  const tally = `${data.expectationsHeld} of ${data.expectations} expectations held.`;
  const numberWidth = String(data.source.length).length + NUMBER_PUNCTUATION;

  byId('outcome').textContent = [data.failure, tally, data.sourceError].filter(Boolean).join('\n');
  byId('outcome').classList.toggle('failed', !data.passed);
  byId('source').style.setProperty('--number-width', `${numberWidth}ch`);
  for (const line of data.source) {
    byId('source').append(make('li', '', line));
  }
}

/** @param {Data} data */
function showBudget(data) {
  const total = data.budget.reduce((sum, activity) => sum + activity.ns, 0);

  byId('rate').textContent =
    `From ${formatTime(data.from)} to ${formatTime(data.to)} the channel moved ${data.rate}.` +
    (data.interference && ` ${data.interference}`);
  for (const { name, meaning, ns } of data.budget.filter((activity) => activity.ns > 0)) {
    const share = `${((ns * PERCENT) / total).toFixed(1)}%`;
    const what = make('td', '', name, make('span', '', `: ${meaning}`));

    what.style.setProperty('--share', share);
    byId('activities').append(
      make('tr', '', what, make('td', '', formatTime(ns)), make('td', '', share)),
    );
  }
}

/** @param {Data} data */
export function showFacts(data) {
  showHeading(data);
  nameSteps(data);
  showNotes(data);
  showScenario(data);
  showBudget(data);
}
