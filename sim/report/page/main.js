// Unpacks the run and starts the panes. They know the cursor, in run.js, and not each other.
import { startControls } from './controls.js';
import { unpack } from './data.js';
import { byId } from './dom.js';
import { showFacts } from './facts.js';
import { startLamps } from './lamps.js';
import { startLink } from './link.js';
import { Narration } from './narration.js';
import { Overview } from './overview.js';
import { startPicture } from './picture.js';
import { Run } from './run.js';
import { StoragePane } from './storage.js';
import { startTheme } from './theme.js';
import { TimingDiagram } from './timing.js';
import { Viewport } from './viewport.js';

async function main() {
  /** @type {{draw: () => void}[]} */
  const drawings = [];

  startTheme(() => drawings.forEach((drawing) => drawing.draw()));

  const run = new Run(await unpack(byId('data').textContent ?? ''));
  startLink(run);
  showFacts(run.data);
  byId('loading').hidden = true;
  byId('page').hidden = false;

  startPicture(run);
  startLamps(run);
  new StoragePane(run);

  const viewport = new Viewport(run);
  startControls(run, viewport);
  drawings.push(new TimingDiagram(run, viewport), new Overview(run, viewport));
  new Narration(run);
}

main().catch((error) => {
  byId('page').hidden = true;
  byId('loading').hidden = false;
  byId('loading').textContent = `This page cannot be shown: ${error}`;
  throw error;
});
