// The timing diagram: what its canvas shows, and what the mouse and the keys do to it.
import assert from 'node:assert/strict';

const TAPE = 'examples/tape-round-trip.chan';

const written = (reader) => reader.page.$eval('#waves', (canvas) => canvas.written);

// The page's x of a time, and the nanoseconds in a pixel, as the labels of the axis give them.
async function readAxis(reader) {
  const { x } = await reader.page.locator('#waves').boundingBox();
  const [first, second] = (await written(reader))
    .filter(({ text }) => /^[\d.]+ us$/.test(text))
    .map(({ text, left, right }) => ({ time: parseFloat(text) * 1000, x: x + (left + right) / 2 }));
  const scale = (second.time - first.time) / (second.x - first.x);

  return { scale, xOf: (time) => first.x + (time - first.time) / scale };
}

async function rowMiddle(reader, signal) {
  const { y, height } = await reader.page.locator(`.row[data-signal="${signal}"]`).boundingBox();

  return y + height / 2;
}

function assertNear(actual, wanted, tolerance) {
  assert(Math.abs(actual - wanted) <= tolerance, `${actual} is not near ${wanted}`);
}

async function openAtSelection(workshop) {
  const tape = workshop.explain(TAPE);
  const [time] = tape.wave.rises('bus.command_out');
  const reader = await workshop.open(tape, { hash: `#t=${time}ns` });

  return { reader, time, wave: tape.wave, tick: tape.tick };
}

async function drawsLevels(workshop) {
  const { reader, time, wave } = await openAtSelection(workshop);
  const { xOf } = await readAxis(reader);
  const levels = new Set();

  for (const signal of ['clock.t0', 'clock.t4', 'bus.address_in', 'bus.status_in']) {
    const y = await rowMiddle(reader, signal);

    for (let at = time - 1200; at < time + 1200; at += 190) {
      const isPainted = await reader.page.$eval('#waves', (canvas, point) => {
        const { left, top } = canvas.getBoundingClientRect();
        const copy = new OffscreenCanvas(5, 1).getContext('2d');

        copy.drawImage(canvas, Math.round(left - point.x), Math.round(top - point.y));

        const { data } = copy.getImageData(0, 0, 5, 1);
        return data.every((value, i) => i % 4 !== 3 || value > 0);
      }, { x: xOf(at) - 2, y });

      if (wave.changes(signal).every((change) => Math.abs(change - at) > 60)) {
        assert.equal(isPainted, wave.value(signal, at) === 1n, `${signal} at ${at} ns`);
        levels.add(isPainted);
      }
    }
  }
  assert.equal(levels.size, 2);
  assert((await written(reader)).some(({ text }) => text === '01 write'), 'no words on bus out');
}

async function clicksAndDrags(workshop) {
  const { reader, time, tick } = await openAtSelection(workshop);
  const { mouse } = reader.page;
  const y = await rowMiddle(reader, 'clock.t3');
  const before = await readAxis(reader);

  await mouse.click(before.xOf(time - 600), y);

  const clicked = await reader.time();
  assertNear(clicked, time - 600, tick);
  await reader.expectMoment(clicked);

  await mouse.down();
  await mouse.move(before.xOf(time - 600) + 80, y, { steps: 2 });
  await mouse.up();
  assertNear((await readAxis(reader)).xOf(time), before.xOf(time) + 80, 3);
  assert.equal(await reader.time(), clicked);

  const strip = await reader.page.locator('#overview').boundingBox();
  const half = reader.explained.wave.to / 2;
  await mouse.click(strip.x + strip.width / 2, strip.y + strip.height / 2);
  assertNear(await reader.time(), half, half / 100);
  assertNear((await readAxis(reader)).xOf(await reader.time()), before.xOf(time), 5);
}

async function zooms(workshop) {
  const { reader, time, wave } = await openAtSelection(workshop);
  const start = await readAxis(reader);
  const expectScale = async (factor) => {
    assertNear((await readAxis(reader)).scale / start.scale / factor, 1, 0.05);
  };

  await reader.press('+');
  await expectScale(1 / 2);
  await reader.click('Zoom out');
  await expectScale(1);
  await reader.press('-');
  await expectScale(2);
  await reader.click('Zoom in');
  await expectScale(1);

  await reader.page.mouse.move(start.xOf(time + 500), await rowMiddle(reader, 'clock.t3'));
  await reader.page.mouse.wheel(0, -250);
  await reader.page.waitForFunction(() =>
    document.getElementById('waves').written.some(({ text }) => text.endsWith('.5 us')));
  await expectScale(1 / 2);
  assertNear((await readAxis(reader)).xOf(time + 500), start.xOf(time + 500), 4);

  await reader.click('All of the run');

  const { xOf } = await readAxis(reader);
  const { x, width } = await reader.page.locator('#waves').boundingBox();
  assertNear(xOf(wave.to), x + width, 30);
}

async function chosenRows(workshop) {
  const explained = workshop.explain('testbench/scenarios/intervals/selection.chan',
    ['--signals', 'count.parity,clock.step']);
  const [time] = explained.wave.rises('bus.address_out');
  const reader = await workshop.open(explained, { hash: `#t=${time}ns` });
  const names = await reader.page.$$eval('#legend details[open] .row',
    (rows) => rows.map((row) => row.dataset.signal));

  assert.deepEqual(names, ['count.parity', 'clock.step']);
  await reader.walk('tick', 1, 'keyboard', [time + explained.tick]);
  await reader.press('+');
  assert((await written(reader)).some(({ text }) => text.endsWith('400 ns')), 'no interval');
}

export const TIMING_TESTS = {
  'draws the levels of the waveform under the times of the axis': drawsLevels,
  'sets the cursor at a click, and pans at a drag': clicksAndDrags,
  'zooms by key, button and wheel': zooms,
  'opens with the chosen rows, and draws expected intervals': chosenRows,
};
