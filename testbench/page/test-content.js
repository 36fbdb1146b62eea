// Storage, the facts of the run, and the file itself.
import assert from 'node:assert/strict';
import fs from 'node:fs';

import { storageAt } from './expected.js';

const TAPE = 'examples/tape-round-trip.chan';
const MARKUP = '</script><img src=x onerror=console.error(1)><!--';

async function followsStores(workshop) {
  const tape = workshop.explain(TAPE);
  const { wave, tick } = tape;
  const reader = await workshop.open(tape);
  const stores = wave.rises('bcu.store').map((time) =>
    wave.rises('bcu.accept').find((accepted) => accepted > time));
  const caw = new Map([[0x4A, '04']]); // all that the scenario sets near the stores
  const times = stores.flatMap((time) => [time - tick, time]).slice(1);

  for (const time of [...times, ...[...times].reverse()]) {
    const { bytes, latest } = storageAt(wave, time, tick);

    await reader.goTo(time);

    const { storage } = await reader.look();
    for (const { address, digits, look } of storage) {
      const untouched = caw.has(address) ? '' : 'zero';
      const earlier = bytes.has(address) ? 'changed' : untouched;

      assert.deepEqual({ time, address, digits, look }, {
        time,
        address,
        digits: bytes.get(address) ?? caw.get(address) ?? '00',
        look: latest.includes(address) ? 'latest' : earlier,
      });
    }
    assert(storage.some((byte) => byte.look === 'latest'), `no store is in sight at ${time} ns`);
  }
}

async function typedAddress(workshop) {
  const scenario = "channel 1 2860\nstorage 1000000\nmem FFFFF8 C'The end!'\nrun 1us\n";
  const reader = await workshop.open(workshop.explain(workshop.write('large.chan', scenario)));
  const text = async () => (await reader.look()).storage.map((byte) => byte.character).join('');

  await reader.press('End');
  await reader.enter('#address', '0');
  assert.match(await text(), /^\.+$/);
  await reader.enter('#address', 'ffffff');
  assert.match(await text(), /^\.+The end!$/);
  await reader.enter('#address', '1000000');
  assert.equal(await reader.page.getAttribute('#address', 'aria-invalid'), 'true');
}

async function markupStaysText(workshop) {
  const source = [
    `# ${MARKUP} "\\ é`,
    'channel 1 2860',
    'device 180 tape scratch',
    `mem 2000 C'${MARKUP}'`,
    'ccw 400 01 2000 SLI 30',
    'caw 0 400',
    'sio 180',
    'wait',
    'expect mem 2000 00',
  ];
  const file = workshop.write(`${MARKUP}.chan`, `${source.join('\n')}\n`);
  const explained = workshop.explain(file);
  const reader = await workshop.open(explained);
  const { page } = reader;

  await reader.press('End');
  await reader.enter('#address', '2000');

  const { storage } = await reader.look();
  assert(storage.map((byte) => byte.character).join('').startsWith(MARKUP));
  assert.equal(await page.textContent('h1'), file.split('/').at(-1));
  assert.deepEqual(await page.locator('#source li').allTextContents(), source);
  assert((await page.textContent('#outcome')).includes(MARKUP), 'the failure lacks the path');
  assert.match(await page.textContent('#verdict'), /failed/);
  assert.equal(await page.locator('img').count(), 0);
  assert(!fs.readFileSync(explained.html, 'utf8').includes('onerror'));
}

async function facts(workshop) {
  const tape = workshop.explain(TAPE);
  const reader = await workshop.open(tape);
  const { page } = reader;
  const printed = [...tape.output.matchAll(/^ *([\d.]+ us) +([\d.]+%) {2}(.*)$/gm)];

  assert.match(await page.textContent('#verdict'), /passed/);
  await reader.click('Time budget');
  assert.deepEqual(await page.locator('#activities td:visible').allTextContents(),
    printed.flatMap(([, time, share, activity]) => [activity, time, share]));
  assert(await page.locator('#cut-short').isHidden());

  const realTimers = workshop.write('real.chan', 'channel 1 2860 timers=real\nrun 1us\n');
  const real = await workshop.open(workshop.explain(realTimers));
  for (const diagram of ['#flow', '#timing']) {
    assert.match(await page.innerText(diagram), /Timers are shortened/);
    assert.doesNotMatch(await real.page.innerText(diagram), /Timers/);
  }
}

async function sameEveryTime(workshop) {
  const [first, second] = [TAPE, TAPE].map((file) => fs.readFileSync(workshop.explain(file).html));

  assert(first.equals(second), 'two pages of one run differ');
}

async function forbidsNetwork(workshop) {
  const { page } = await workshop.open(workshop.explain(TAPE));
  const policy = await page.getAttribute('meta[http-equiv="Content-Security-Policy"]', 'content');
  const sources = policy.split(';').flatMap((directive) => directive.trim().split(' ').slice(1));

  assert.match(policy, /default-src 'none'/);
  assert.deepEqual(new Set(sources), new Set(["'none'", "'unsafe-inline'"]));
}

export const CONTENT_TESTS = {
  'shows storage as the stores of the waveform leave it': followsStores,
  'goes to a typed address in 16 MiB': typedAddress,
  'shows markup in a comment, data and a file name as text': markupStaysText,
  'gives the verdict, the time budget and the note on timers': facts,
  'is the same file every time': sameEveryTime,
  'forbids the network': forbidsNetwork,
};
