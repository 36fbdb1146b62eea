// The page of a 470 channel. Its ring and its buffer are inferred, so they are held to what the
// waveform and the scenario imply.
import assert from 'node:assert/strict';

import { findBadLabels } from './in-page.js';

const TWO_CHANNELS = `channel 3 470-block two-byte
channel 4 470-selector
device 380 test width=2 length=6 data=C1C2C3C4C5C6
device 480 test length=9 data=FF
ccw 400 02 1006 - 6
ccw 408 02 2000 - 9
caw 0 400
sio 380
caw 0 408
sio 480
drain
`;
const PLACE_AFTER_OCL = '6'; // by c_model/amdahl470/codes.h
const FIRST_BYTE = 6;
const PAIRS = ['C1C2', 'C3C4', 'C5C6'];
const SMALLEST = { width: 1280, height: 720 };

// Runs in the browser.
function readPicture() {
  const all = (selector) => [...document.querySelectorAll(`#picture ${selector}`)];

  return {
    places: all('#ring .lit').map((place) => place.textContent),
    buffer: all('#buffer .value').map((cell) => cell.textContent).join(''),
    pointer: all('#buffer .box').findIndex((cell) => cell.classList.contains('lit')),
    gates: all('.wire.lit').map((wire) => wire.id),
  };
}

async function stepsThrough(workshop) {
  const run = workshop.explain(workshop.write('two-channels.chan', TWO_CHANNELS));
  const reader = await workshop.open(run, { viewport: SMALLEST });
  const holds = run.lines.filter(({ text }) => text.includes('The OCL holds the entry'));

  assert.equal(holds.length, 4);
  for (const { time } of holds) {
    await reader.goTo(time);
    assert.deepEqual((await reader.page.evaluate(readPicture)).places, [PLACE_AFTER_OCL]);
  }
  await reader.press('Home');
  for (const index of PAIRS.keys()) {
    await reader.press('b');

    const seen = await reader.page.evaluate(readPicture);
    const moved = '00'.repeat(FIRST_BYTE) + PAIRS.slice(0, index + 1).join('');
    assert.equal(seen.buffer, moved.padEnd(seen.buffer.length, '0'));
    assert.equal(seen.pointer, moved.length / 2);
    assert(seen.gates.includes('cicl-to-cbs'));
    assert.deepEqual((await reader.page.evaluate(findBadLabels)).faults, []);
  }
}

export const C_UNIT_TESTS = {
  'steps through the ring and the buffer of a 470': stepsThrough,
};
