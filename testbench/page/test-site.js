// The lessons as `make site` builds them, and the labels of the diagrams that `explain` draws.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

import { findBadSvgLabels } from './in-page.js';

const LESSONS = 10;
const FEWEST_LABELS = 10;

const CROWDED = [
  ['examples/tape-round-trip.chan', '--level', 'ccws'],
  ['examples/tape-round-trip.chan', '--level', 'sequences'],
  ['examples/tape-round-trip.chan'],
  ['examples/disk-find-label.chan', '--signals', 'a_register.*,mark_b.*,flags.value,bus.bus*'],
  ['examples/lessons/6-data-chaining.chan', '--unfold'],
  ['examples/logout.chan'],
];

async function expectGoodLabels(workshop, file) {
  const page = await workshop.visit(file);
  const { faults, count } = await page.evaluate(findBadSvgLabels);

  assert.deepEqual(faults, [], `${file}: ${faults.join('; ')}`);
  assert(count >= FEWEST_LABELS, `${file} has only ${count} labels`);
}

async function reachLesson(page, heading) {
  await page.getByRole('heading', { level: 1, name: heading, exact: true }).waitFor();
  await page.waitForLoadState();
}

async function followLink(page, name, heading) {
  await page.getByRole('link', { name }).click();
  await page.waitForSelector('#page');
  assert.match(await page.textContent('#page'), /passed/);
  await page.goBack();
  await reachLesson(page, heading);
}

export const SITE_TESTS = {
  async 'no label of a diagram meets another or leaves the sheet'(workshop) {
    const drawn = fs.readdirSync('docs/lessons').filter((name) => name.endsWith('.svg'));

    assert(drawn.length >= LESSONS);
    for (const name of drawn) {
      await expectGoodLabels(workshop, path.join('docs/lessons', name));
    }
    for (const [index, words] of CROWDED.entries()) {
      const file = workshop.write(`crowded-${index}.svg`, '');

      execFileSync(workshop.program, ['explain', ...words, '--svg', file], { stdio: 'ignore' });
      await expectGoodLabels(workshop, file);
    }
  },

  async 'a student goes through the lessons with a browser alone'(workshop) {
    const folder = path.dirname(workshop.write('site/index.html', ''));

    execFileSync('scripts/site.sh', [workshop.program, folder]);

    const page = await workshop.visit(path.join(folder, 'index.html'));
    const titles = await page.locator('main li a').allTextContents();
    assert(titles.length >= LESSONS);
    await page.getByRole('link', { name: titles[0] }).click();
    for (const [index, title] of titles.entries()) {
      const heading = `${index + 1}. ${title}`;

      await reachLesson(page, heading);
      assert(await page.locator('img').evaluate((image) => image.naturalWidth > 0));
      await followLink(page, 'Step through this run', heading);
      await page.locator('details').evaluate((answer) => answer.setAttribute('open', ''));
      await followLink(page, 'Step through the changed run', heading);
      await page.getByRole('link', { name: index + 1 < titles.length ? 'Next' : 'All' }).click();
    }
    await page.waitForURL('**/index.html');
    assert.deepEqual(await page.locator('main li a').allTextContents(), titles);
  },
};
