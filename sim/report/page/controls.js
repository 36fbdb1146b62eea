// The buttons and the keys.
import { byId, showChoice, typedById, whenEntered } from './dom.js';
import { formatTime, parseTime } from './times.js';
/** @import { Run, Unit } from './run.js' */
/** @import { Viewport } from './viewport.js' */

/** @typedef {Record<string, ((direction: number) => void) | undefined>} Keys */

const ZOOM_FACTOR = 2;
const SCROLLING_KEYS = ['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown'];

/** @param {Run} run */
function startSteppers(run) {
  for (const stepper of document.querySelectorAll('.stepper')) {
    const unit = /** @type {Unit} */ (stepper.getAttribute('data-unit'));

    stepper.querySelectorAll('button').forEach((button, i) => {
      const direction = i === 0 ? -1 : 1;

      button.addEventListener('click', () => run.step(unit, direction));
      run.follow(() => {
        button.ariaDisabled = String(run.destination(unit, direction) === undefined);
      });
    });
  }
}

/** @param {Run} run */
function startTimeField(run) {
  const field = typedById('time', HTMLInputElement);
  const showTime = () => (field.value = formatTime(run.time));

  whenEntered(field, (text) => {
    const time = parseTime(text) ?? parseTime(`${text}us`);
    const isGood = time !== undefined && run.includes(time);

    if (isGood) {
      run.moveTo(time);
    }
    return isGood;
  });
  field.addEventListener('blur', showTime);
  run.follow(showTime);
}

/**
 * Makes the buttons of a group exclude each other.
 * @param {string} id of the group
 * @param {number} first the one chosen at the start
 * @param {(chosen: number, buttons: Element[]) => void} apply
 * @returns {(direction: number) => void} chooses the next or the previous
 */
function startChoice(id, first, apply) {
  const buttons = [...byId(id).children];
  let chosen = first;

  /** @param {number} index */
  const choose = (index) => {
    chosen = (index + buttons.length) % buttons.length;
    showChoice(buttons, chosen);
    apply(chosen, buttons);
  };
  buttons.forEach((button, i) => button.addEventListener('click', () => choose(i)));
  choose(first);
  return (direction) => choose(chosen + direction);
}

/**
 * @param {number} chosen
 * @param {Element[]} buttons
 */
function showTab(chosen, buttons) {
  buttons.forEach((button, i) => {
    byId(button.getAttribute('aria-controls') ?? '').hidden = i !== chosen;
  });
}

function startEnlarging() {
  const main = document.querySelector('main');

  for (const button of document.querySelectorAll('[data-enlarges]')) {
    button.addEventListener('click', () => {
      const enlarges = !main?.hasAttribute('data-enlarged');

      button.setAttribute('aria-pressed', String(enlarges));
      if (enlarges) {
        main?.setAttribute('data-enlarged', button.getAttribute('data-enlarges') ?? '');
      } else {
        main?.removeAttribute('data-enlarged');
      }
    });
  }
}

/**
 * Whether a key belongs to the browser, a field, the help or a pane that scrolls.
 * @param {KeyboardEvent} event
 */
function isTaken(event) {
  const target = event.target instanceof Element ? event.target : document.body;
  const scrolls = target.matches('[tabindex="0"]') && SCROLLING_KEYS.includes(event.key);
  const isTyped = target.closest('input:not([type="checkbox"]), dialog[open]') !== null;

  return event.ctrlKey || event.altKey || event.metaKey || scrolls || isTyped;
}

/** @param {Keys} keys by their names in lower case */
function startKeys(keys) {
  addEventListener('keydown', (event) => {
    const act = keys[event.key.toLowerCase()];

    if (act && !isTaken(event)) {
      event.preventDefault();
      act(event.shiftKey ? -1 : 1);
    }
  });
}

/**
 * @param {Run} run
 * @param {Viewport} viewport
 */
export function startControls(run, viewport) {
  const zoomIn = () => viewport.zoom(1 / ZOOM_FACTOR);
  const zoomOut = () => viewport.zoom(ZOOM_FACTOR);
  const zoomAll = () => viewport.zoom(Infinity);
  const showHelp = () => typedById('help', HTMLDialogElement).showModal();

  startSteppers(run);
  startTimeField(run);
  startEnlarging();
  byId('zoom-in').addEventListener('click', zoomIn);
  byId('zoom-out').addEventListener('click', zoomOut);
  byId('zoom-all').addEventListener('click', zoomAll);
  byId('show-help').addEventListener('click', showHelp);
  startKeys({
    arrowright: () => run.step('tick', 1),
    arrowleft: () => run.step('tick', -1),
    arrowdown: () => run.step('line', 1),
    arrowup: () => run.step('line', -1),
    pagedown: () => run.step('line', 1),
    pageup: () => run.step('line', -1),
    t: (direction) => run.step('step', direction),
    b: (direction) => run.step('byte', direction),
    c: (direction) => run.step('ccw', direction),
    home: () => run.moveTo(run.from),
    end: () => run.moveTo(run.to),
    l: startChoice('levels', run.level, (level) => run.setLevel(level)),
    d: startChoice('tabs', 0, showTab),
    '+': zoomIn,
    '=': zoomIn,
    '-': zoomOut,
    0: zoomAll,
    '?': showHelp,
  });
}
