// Moving the cursor. After each move the whole page is held against the waveform.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

import { marksOf } from './expected.js';

const TAPE = 'examples/tape-round-trip.chan';
const DECK = path.join(process.env.SHARED ?? '../shared', 'cases/ipl-zzsa.chan');
const EXPECTED_MEMORY = /^expect mem (\w+) ([\dA-F ]+)/gm;

// Data chaining to an odd address, a TIC, and a block that ends before the count.
const CHAINED = `channel 1 2860
device 180 tape scratch
mem 2000 C'ABCDEFGHIJKLMNOP'
ccw 400 01 2000 CC,SLI 10
ccw 408 27 0    CC,SLI 1
ccw 410 02 1001 CD     3
ccw 418 08 420  -      1
ccw 420 00 1105 SLI    20
caw 0 400
sio 180
wait
`;

const timesOfLines = (lines) => [...new Set(lines.map((line) => line.time))];

// From the stop before these times to the last of them and back, by keyboard and then by mouse.
async function thereAndBack(reader, unit, [start, ...times]) {
  await reader.goTo(start);
  for (const device of ['keyboard', 'mouse']) {
    await reader.walk(unit, 1, device, times);
    await reader.walk(unit, -1, device, [start, ...times.slice(0, -1)].reverse());
  }
}

async function byTick(workshop) {
  const tape = workshop.explain(TAPE);
  const reader = await workshop.open(tape);
  const [move] = tape.wave.falls('buffering.b_to_a');
  const ticks = [-2, -1, 0, 1, 2, 3, 4].map((count) => move + count * tape.tick);

  await thereAndBack(reader, 'tick', ticks);
  await reader.press('Home');
  await reader.walk('tick', -1, 'keyboard', [tape.wave.from]);
  await reader.press('End');
  await reader.walk('tick', 1, 'keyboard', [tape.wave.to]);
  assert(await reader.page.getByLabel('Next tick').isDisabled());
}

async function byMarks(workshop) {
  const tape = workshop.explain(TAPE);
  const reader = await workshop.open(tape);

  for (const [unit, times] of Object.entries(marksOf(tape.wave))) {
    await thereAndBack(reader, unit, times.slice(0, 4));
  }
}

async function everyGate(workshop) {
  const tape = workshop.explain(TAPE);
  const chained = workshop.explain(workshop.write('chained.chan', CHAINED));
  const first = await workshop.open(tape);

  await first.walk('byte', 1, 'keyboard', marksOf(tape.wave).byte);

  const second = await workshop.open(chained);
  const [reading] = chained.wave.rises('command.read');
  const fetching = chained.wave.rises('bcu.address_valid').findLast((time) => time < reading);
  const [writing] = chained.wave.rises('transfer.write_byte');
  const lines = timesOfLines(chained.lines).filter((time) => time <= writing);
  const steps = marksOf(chained.wave)['T-step'].filter((time) => time > reading);

  await second.walk('line', 1, 'keyboard', lines.slice(1));
  await second.goTo(fetching);
  await second.expectMoment(fetching);
  await second.goTo(reading);
  await second.walk('T-step', 1, 'keyboard', steps);

  const wires = await first.page.$$eval('svg .wire[id]', (all) => all.map((wire) => wire.id));
  const neverLit = wires.filter((wire) => !first.litGates.has(wire) && !second.litGates.has(wire));
  assert.deepEqual(neverLit, []);
}

async function byLine(workshop) {
  const logout = workshop.explain('examples/logout.chan');
  const reader = await workshop.open(logout);
  const times = timesOfLines(logout.lines);

  await reader.walk('line', 1, 'keyboard', times.slice(1));
  await thereAndBack(reader, 'line', times.slice(-3));
  await reader.page.locator('#lines .trouble').first().click();
  await reader.expectMoment(logout.wave.rises('checks.interface_control')[0]);

  const sign = await reader.page.$eval('#lines .trouble .text',
    (text) => getComputedStyle(text, '::before').content);
  assert.match(sign, /⚠/);
}

async function levels(workshop) {
  const [ccws, sequences] = ['ccws', 'sequences'].map((level) =>
    workshop.explain('examples/ipl-demo.chan', ['--level', level]),
  );
  const reader = await workshop.open(ccws);

  await reader.walk('CCW', 1, 'keyboard', marksOf(ccws.wave).CCW);
  await reader.click('Sequences');
  reader.explained = sequences;
  await thereAndBack(reader, 'line', timesOfLines(sequences.lines).slice(-3));
  await reader.press('Shift+L');
  reader.explained = ccws;
  await reader.expectMoment(await reader.time());
}

async function scrolling(workshop) {
  const ipl = workshop.explain('examples/ipl-demo.chan');
  const { page } = await workshop.open(ipl);
  const seen = await page.$eval('#lines', async (list) => {
    const texts = new Set();
    let most = 0;

    for (let top = -1; list.scrollTop !== top; ) {
      top = list.scrollTop;
      list.scrollTop += 2 * list.clientHeight;
      await new Promise(requestAnimationFrame);
      list.querySelectorAll('.text').forEach((text) => texts.add(text.textContent));
      most = Math.max(most, list.children.length);
    }
    return { texts: [...texts], most };
  });

  assert.deepEqual(seen.texts, [...new Set(ipl.lines.map((line) => line.text))]);
  assert(seen.most < ipl.lines.length / 2, `the list held ${seen.most} lines at once`);
}

async function links(workshop) {
  const tape = workshop.explain(TAPE);
  const [, second, third, fourth] = marksOf(tape.wave).byte;
  const linkTo = (time) => `#t=${(time / 1000).toFixed(3)}us`;
  const reader = await workshop.open(tape, { hash: linkTo(third) });
  const follow = (hash) =>
    reader.page.evaluate((to) => new Promise((resolve) => {
      addEventListener('hashchange', () => resolve(), { once: true });
      location.hash = to;
    }), hash);

  await reader.expectMoment(third);

  const entries = await reader.page.evaluate(() => history.length);
  await reader.press('b');
  await reader.page.waitForFunction((hash) => location.hash === hash, linkTo(fourth));
  assert.equal(await reader.page.evaluate(() => history.length), entries);

  await follow(`#t=${second + 1}ns`);
  await reader.expectMoment(second);
  for (const bad of ['#t=9s', '#t=-5us', '#t=12', '#t=%E0%A4%A', '#t=', '#picture']) {
    await follow(bad);
    assert.equal(await reader.time(), second, bad);
  }
  await (await workshop.open(tape, { hash: '#t=soon' })).expectMoment(tape.lines[0].time);
}

async function typedTime(workshop) {
  const tape = workshop.explain(TAPE, ['--from', '100.001us', '--to', '150us']);
  const reader = await workshop.open(tape);

  await reader.enter('#time', '120.5');
  await reader.expectMoment(120500);
  await reader.enter('#time', '99us');
  assert.equal(await reader.page.getAttribute('#time', 'aria-invalid'), 'true');
  await reader.press('b');
  await reader.press('Escape');
  assert.equal(await reader.time(), 120500);
  await reader.press('Home');
  assert.equal(await reader.time(), 100001);
  await reader.walk('tick', 1, 'keyboard', [100000 + tape.tick]);
}

async function longDeck(workshop) {
  if (!fs.existsSync(DECK)) {
    return { skip: `there is no ${DECK}` };
  }
  const deck = workshop.explain(DECK, [], ['--from', '166ms']);
  const reader = await workshop.open(deck);

  await reader.press('0');
  for (const [unit, times] of Object.entries(marksOf(deck.wave))) {
    await reader.press('End');
    await reader.walk(unit, -1, 'keyboard', times.slice(-2).reverse());
    await reader.walk(unit, 1, 'mouse', times.slice(-1));
  }

  // What the scenario expects, from Hercules.
  await reader.press('End');
  for (const [, address, words] of fs.readFileSync(DECK, 'utf8').matchAll(EXPECTED_MEMORY)) {
    const digits = words.replaceAll(' ', '');

    await reader.enter('#address', address);
    const shown = (await reader.look()).storage.map((byte) => byte.digits).join('');
    assert.equal(shown.slice(0, digits.length), digits);
  }
  return undefined;
}

export const STEP_TESTS = {
  'steps by tick, and stops at both ends': byTick,
  'steps by T-step, byte and CCW': byMarks,
  'lights every gate when the waveform has it open': everyGate,
  'steps by line through a logout': byLine,
  'narrates an IPL at the chosen level': levels,
  'scrolls through every line, a stretch at a time': scrolling,
  'follows and writes links, and ignores bad ones': links,
  'takes a typed time within the window': typedTime,
  'steps through the 29 KB deck': longDeck,
};
