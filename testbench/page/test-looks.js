// Layout, themes and help.
import assert from 'node:assert/strict';

import { findBadLabels } from './in-page.js';

const SIZES = [[1920, 1080], [1366, 768], [1280, 720]];
const FEWEST_LABELS = 150;
const LEAST_CONTRAST = 4.5; // WCAG 2, level AA

// The longest command name, and many flags.
const WORDY = `channel 1 2860
device 180 tape scratch
ccw 400 01 2000 CC,SLI 10
ccw 408 0C 1009 CC,SLI,SKIP,PCI 10
ccw 410 02 1013 - 10
caw 0 400
sio 180
drain
`;

function labelsAt([width, height]) {
  return async (workshop) => {
    const wordy = workshop.explain(workshop.write('a-scenario-with-a-long-name.chan', WORDY));
    const logout = workshop.explain('examples/logout.chan');
    const moments = [
      [wordy, wordy.wave.rises('bus.command_out')[1]],
      [logout, logout.wave.rises('logout.stop')[0]],
    ];

    for (const [explained, time] of moments) {
      const options = { viewport: { width, height }, hash: `#t=${time}ns` };
      const reader = await workshop.open(explained, options);

      for (const key of ['d', 'd', 'd', 'd', 't', '0', 'End']) {
        await reader.press(key);

        const { faults, count } = await reader.page.evaluate(findBadLabels);
        assert.deepEqual(faults, []);
        assert(count >= FEWEST_LABELS, `only ${count} labels were found`);
      }
    }
  };
}

function luminance(colour) {
  const WEIGHTS = [0.2126, 0.7152, 0.0722];

  return WEIGHTS.reduce((sum, weight, i) => {
    const share = parseInt(colour.slice(1 + 2 * i, 3 + 2 * i), 16) / 255;

    return sum + weight * (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4);
  }, 0);
}

async function expectTheme({ page }, theme) {
  const colour = (name) =>
    page.$eval('html', (root, key) => getComputedStyle(root).getPropertyValue(`--${key}`), name);

  for (const ground of ['paper', 'shade', 'active-fill']) {
    const back = luminance(await colour(ground));

    assert.equal(back < 0.5 ? 'dark' : 'light', theme);
    for (const ink of ['ink', 'muted', 'active', 'wave', 'bad']) {
      const front = luminance(await colour(ink));
      const contrast = (Math.max(front, back) + 0.05) / (Math.min(front, back) + 0.05);

      assert(contrast >= LEAST_CONTRAST, `${theme}: ${ink} on ${ground} has only ${contrast}`);
    }
  }

  // The cursor is the last thing that the strip draws.
  const painted = await page.$eval('#overview', (canvas) => canvas.getContext('2d').fillStyle);
  assert.equal(painted, await colour('active'));
}

async function themes(workshop) {
  const explained = workshop.explain('examples/logout.chan');
  const reader = await workshop.open(explained, { colorScheme: 'dark' });

  await expectTheme(reader, 'dark');
  await reader.click('Theme: system');
  await expectTheme(reader, 'light');

  const other = await workshop.open(explained, { colorScheme: 'light' });
  await expectTheme(other, 'light');
  await other.click('Theme: system');
  await other.click('Theme: light');
  await expectTheme(other, 'dark');
}

async function helpAndEnlarging(workshop) {
  const reader = await workshop.open(workshop.explain('examples/logout.chan'));
  const { page } = reader;
  const time = await reader.time();

  await reader.press('?');
  assert(await page.getByRole('dialog').isVisible());
  await reader.press('t');
  await reader.press('Escape');
  assert(await page.getByRole('dialog').isHidden());
  assert.equal(await reader.time(), time);

  for (const pane of ['#flow', '#timing']) {
    const width = async () => (await page.locator(pane).boundingBox()).width;
    const usual = await width();

    await page.locator(pane).getByText('Enlarge').click();
    assert((await width()) > 1.5 * usual);
    await page.locator(pane).getByText('Enlarge').click();
    assert.equal(await width(), usual);
  }
}

export const LOOK_TESTS = {
  ...Object.fromEntries(
    SIZES.map((size) => [`no label overlaps or is cut off at ${size.join('x')}`, labelsAt(size)]),
  ),
  'is legible in light and dark': themes,
  'shows its keys, and enlarges a pane': helpAndEnlarging,
};
