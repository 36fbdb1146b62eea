// Has chan360 write pages and waveforms, and opens the pages in Chromium.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

import { chromium } from 'playwright-core';

import { watchCanvases } from './in-page.js';
import { Reader } from './reader.js';
import { Waveform } from './vcd.js';

const PATIENCE_MS = 120000;
const PULSES = ['clock.strobe', 'sequencer.fresh', 'clock.even', 'clock.ends'];
const LAPTOP = { width: 1366, height: 768 };

function findChromium() {
  const places = process.env.PATH.split(path.delimiter).map((at) => path.join(at, 'chromium'));

  return process.env.CHROMIUM ?? places.find((place) => fs.existsSync(place)) ?? 'chromium';
}

// The narration as the command prints it. A line without a time has that of the one before.
function parseLines(output) {
  const lines = output.split('\nWhere the time of')[0].split('\n').filter(Boolean);
  let time = 0;

  return lines.map((line) => {
    const [, us, text] = /^ *(?:(\d+\.\d{3}) us)? +(.*)$/.exec(line);

    time = us ? Math.round(Number(us) * 1000) : time;
    return { time, text };
  });
}

// The length of a one-tick pulse, which each kind of channel has under its own name.
function tickOf(wave) {
  const name = PULSES.find((known) => wave.names().includes(known));
  const pulse = wave.changes(name).find((time) => wave.value(name, time));

  return wave.changes(name).find((time) => time > pulse) - pulse;
}

export class Workshop {
  #folder = fs.mkdtempSync(path.join(os.tmpdir(), 'chan360-page-'));
  #files = 0;
  #browser;
  #pages = [];
  #complaints = [];

  constructor(program) {
    this.program = program;
  }

  async start() {
    this.#browser = await chromium.launch({
      executablePath: findChromium(),
      args: ['--disable-gpu', '--disable-quic'],
      ignoreDefaultArgs: ['--hide-scrollbars'],
    });
  }

  async finish() {
    await this.#browser?.close();
    fs.rmSync(this.#folder, { recursive: true });
  }

  write(name, text) {
    const file = path.join(this.#folder, name);

    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
    return file;
  }

  // Status 1 is a scenario that fails, which has a page too.
  #chan360(...words) {
    const options = { encoding: 'utf8', maxBuffer: Infinity };
    const result = spawnSync(this.program, [...words, '--out', this.#folder], options);

    if (result.status !== 0 && result.status !== 1) {
      throw new Error(`chan360 ${words.join(' ')}: ${result.error ?? result.stderr}`);
    }
    return result.stdout;
  }

  // `waveOptions` can keep the waveform of a long run short.
  explain(scenario, options = [], waveOptions = []) {
    const stem = path.join(this.#folder, String(this.#files++));
    const html = `${stem}.html`;
    const output = this.#chan360('explain', scenario, '--unfold', '--html', html, ...options);

    this.#chan360('run', scenario, '--engine', 'c', '--wave', `${stem}.vcd`, ...waveOptions);

    const wave = new Waveform(fs.readFileSync(`${stem}.vcd`, 'utf8'));
    const tick = tickOf(wave);
    return { html, wave, tick, output, lines: parseLines(output) };
  }

  async open(explained, { hash = '', viewport = LAPTOP, colorScheme = 'light' } = {}) {
    const page = await this.#browser.newPage({ viewport, colorScheme, offline: true });
    const url = pathToFileURL(explained.html).href;

    this.#pages.push(page);
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('console', (message) => this.#complaints.push(`console: ${message.text()}`));
    page.on('pageerror', (error) => this.#complaints.push(`uncaught: ${error.message}`));
    page.on('request', (request) => {
      if (request.url().split('#')[0] !== url) {
        this.#complaints.push(`request: ${request.url()}`);
      }
    });
    await page.addInitScript(watchCanvases);
    await page.goto(url + hash);
    await Promise.race([page.waitForSelector('#page'), this.#breakdownOf(page)]);
    return new Reader(page, explained);
  }

  // Any other file, which may ask for those beside it.
  async visit(file) {
    const page = await this.#browser.newPage({ viewport: LAPTOP, offline: true });

    this.#pages.push(page);
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('console', (message) => this.#complaints.push(`console: ${message.text()}`));
    page.on('pageerror', (error) => this.#complaints.push(`uncaught: ${error.message}`));
    page.on('requestfailed', (request) => this.#complaints.push(`missing: ${request.url()}`));
    await page.goto(pathToFileURL(file).href);
    return page;
  }

  // Spares a broken page the whole time-out.
  async #breakdownOf(page) {
    const POLL_MS = 200;

    while (!page.isClosed() && this.#complaints.length === 0) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
  }

  // Closes the pages, and returns all that they logged, threw or requested.
  async closePages() {
    await Promise.all(this.#pages.splice(0).map((page) => page.close()));
    return this.#complaints.splice(0);
  }
}
