// The pages of the Model 40's two kinds of channel, which share a picture.
import assert from 'node:assert/strict';

import { findBadLabels } from './in-page.js';

const readOn = (kind) => `channel 1 ${kind}
device 180 test mode=byte length=2 data=C1C2
ccw 400 02 1006 - 2
caw 0 400
sio 180
drain
`;
const BYTES = ['C1', 'C2'];
const FIRST_ADDRESS = 0x1006;
const STEPS = 6;
const SMALLEST = { width: 1280, height: 720 };

// Runs in the browser. Each value is to the right of its label, or else below it.
function readPicture() {
  const shown = [...document.querySelectorAll('#picture text')].filter((text) =>
    text.checkVisibility(),
  );
  const offset = (value, label, axis) => value.getAttribute(axis) - label.getAttribute(axis);
  const valueBy = (label) => {
    const values = shown.filter((text) => text.classList.contains('value'));
    const beside = values.filter(
      (value) => offset(value, label, 'x') > 0 && Math.abs(offset(value, label, 'y')) < 5,
    );
    const below = values.find(
      (value) => offset(value, label, 'x') === 0 && Math.abs(offset(value, label, 'y') - 30) < 10,
    );

    return (below ?? beside.sort((a, b) => offset(a, label, 'x') - offset(b, label, 'x'))[0])
      ?.textContent;
  };
  const labels = shown.filter((text) => !text.classList.contains('value'));

  return Object.fromEntries(labels.map((label) => [label.textContent, valueBy(label) ?? '']));
}

async function expectRegisters(reader) {
  const time = await reader.time();
  const seen = await reader.page.evaluate(readPicture);

  for (const name of ['A', 'B', 'C', 'D']) {
    assert.equal(seen[name], reader.explained.wave.digits(`adder.${name.toLowerCase()}`, time));
  }
  assert.deepEqual((await reader.page.evaluate(findBadLabels)).faults, []);
  return seen;
}

async function stepsThrough(workshop, kind, expectByte) {
  const run = workshop.explain(workshop.write(`${kind}.chan`, readOn(kind)));
  const reader = await workshop.open(run, { viewport: SMALLEST });

  for (const [index, byte] of BYTES.entries()) {
    await reader.press('b');
    expectByte(await expectRegisters(reader), byte, index);
  }

  const begin = await reader.time();
  for (const time of run.wave.falls('access.done').filter((end) => end > begin).slice(0, STEPS)) {
    await reader.click('Next step');
    assert.equal(await reader.time(), time);
    await expectRegisters(reader);
  }
}

export const MODEL_40_TESTS = {
  'steps through a 2040 multiplexer': (workshop) =>
    stepsThrough(workshop, '2040-mpx', (seen, byte, index) => {
      assert.equal(seen.C, `00${byte}`);
      assert.equal(parseInt(seen['data address'], 16), FIRST_ADDRESS + index);
      assert('Mpx storage' in seen && !('W4' in seen));
    }),
  'steps through a 2040 selector': (workshop) =>
    stepsThrough(workshop, '2040-selector', (seen, byte) => {
      assert.equal(seen.W4, byte);
      assert(!('Mpx storage' in seen));
    }),
};
