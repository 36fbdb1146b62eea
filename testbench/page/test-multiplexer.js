// The page of a 2870, which has a picture and steps of its own.
import assert from 'node:assert/strict';

import { findBadLabels } from './in-page.js';

const BYTE_MODE = `channel 0 2870
device 00A test mode=byte length=2 rate=25KB/s
device 0D0 test length=2
ccw 400 0C 1001 SLI,PCI 2
ccw 408 01 2000 - 2
caw 0 400
sio 00A
caw 0 408
sio 0D0
drain
`;
const STEP_MOVE_BYTE = 4n; // of c_model/ibm2870/codes.h
const FEWEST_LABELS = 150;
const SMALLEST = { width: 1280, height: 720 };

// The label that a reader sees, and the signal whose value must be nearest to it.
const REGISTERS = {
  'unit address OR': 'priority.unit',
  'latest word fetched': 'local_storage.word',
  'data address': 'control.address',
  count: 'control.count',
  'Data register': 'data.value',
};

// Runs in the browser. A value is below its label, or else to its right.
function readPicture() {
  const all = (selector) => [...document.querySelectorAll(`#picture ${selector}`)];
  const offset = (value, label, axis) => value.getAttribute(axis) - label.getAttribute(axis);
  const valueBy = (label) => {
    const after = all('text.value').filter((value) => offset(value, label, 'x') >= 0);
    const near = after.filter((value) => Math.abs(offset(value, label, 'y') - 12) < 14);

    return near.sort((a, b) => offset(a, label, 'x') - offset(b, label, 'x'))[0]?.textContent;
  };
  const labels = all('text:not(.value)');

  return {
    registers: Object.fromEntries(labels.map((label) => [label.textContent, valueBy(label)])),
    triggers: all('#triggers .lit').map((latch) => `mode.trg_${latch.textContent}`),
    gates: all('.wire.lit').map((wire) => wire.id),
  };
}

async function expectMoment(reader, time) {
  const { wave } = reader.explained;
  const seen = await reader.page.evaluate(readPicture);
  const triggers = wave.names().filter((name) => name.startsWith('mode.trg_'));

  assert.equal(await reader.time(), time);
  for (const [label, name] of Object.entries(REGISTERS)) {
    assert.deepEqual([time, label, seen.registers[label]], [time, label, wave.digits(name, time)]);
  }
  assert.deepEqual(seen.triggers, triggers.filter((name) => wave.value(name, time) === 1n));
  return seen;
}

async function stepsThrough(workshop) {
  const run = workshop.explain(workshop.write('byte-mode.chan', BYTE_MODE));
  const { wave } = run;
  const reader = await workshop.open(run, { viewport: SMALLEST });
  const [service] = wave.rises('mode.trg_1');
  const steps = wave.changes('sequencer.step').filter((time) => time > service);
  const multiplexed = wave
    .changes('sequencer.step')
    .filter((time) => wave.value('sequencer.step', time - run.tick) === STEP_MOVE_BYTE);
  const bytes = [...multiplexed, ...wave.falls('ssc2_buffers.byte_moves')].sort((a, b) => a - b);

  await reader.goTo(service);
  for (const time of steps.slice(0, 8)) {
    await reader.click('Next step');
    await expectMoment(reader, time);
  }
  assert.equal(bytes.length, 4);
  await reader.press('Home');
  for (const time of bytes) {
    await reader.press('b');

    const { gates } = await expectMoment(reader, time);
    const { faults, count } = await reader.page.evaluate(findBadLabels);
    assert.equal(gates.includes('from-mpx'), multiplexed.includes(time));
    assert.deepEqual(faults, []);
    assert(count >= FEWEST_LABELS, `only ${count} labels were found`);
    await reader.press('d');
  }
}

export const MULTIPLEXER_TESTS = {
  'steps through a 2870, with no label overlapped or cut off': stepsThrough,
};
