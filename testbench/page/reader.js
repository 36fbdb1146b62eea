// Someone at a page: presses keys, clicks, looks, and holds what is shown against the waveform.
import assert from 'node:assert/strict';

import * as expected from './expected.js';
import { readPage } from './in-page.js';

const KEYS = {
  tick: ['ArrowRight', 'ArrowLeft'],
  'T-step': ['t', 'Shift+T'],
  byte: ['b', 'Shift+B'],
  CCW: ['c', 'Shift+C'],
  line: ['ArrowDown', 'ArrowUp'],
};

export class Reader {
  // Every wire that has been seen lit.
  litGates = new Set();

  constructor(page, explained) {
    this.page = page;
    this.explained = explained;
  }

  look() {
    return this.page.evaluate(readPage);
  }

  async time() {
    return Math.round(parseFloat(await this.page.inputValue('#time')) * 1000);
  }

  press(key) {
    return this.page.keyboard.press(key);
  }

  async click(name) {
    const button = this.page.getByRole('button', { name, exact: true });
    const { x, y, width, height } = await button.boundingBox();

    await this.page.mouse.click(x + width / 2, y + height / 2);
  }

  async enter(field, text) {
    await this.page.fill(field, text);
    await this.press('Enter');
  }

  goTo(time) {
    return this.enter('#time', `${time}ns`);
  }

  step(unit, direction, device) {
    return device === 'mouse'
      ? this.click(`${direction > 0 ? 'Next' : 'Previous'} ${unit}`)
      : this.press(KEYS[unit][direction > 0 ? 0 : 1]);
  }

  // Steps once for each time, and expects to arrive there.
  async walk(unit, direction, device, times) {
    assert(times.length > 0, `there is no ${unit} to step to`);
    for (const time of times) {
      await this.step(unit, direction, device);
      await this.expectMoment(time);
    }
  }

  async expectMoment(time) {
    const seen = await this.look();

    assert.equal(seen.time, time, `the cursor is at ${seen.time} ns, not at ${time} ns`);
    try {
      this.#expectPicture(seen, time);
      this.#expectSignals(seen, time);
      this.#expectNarration(seen, time);
    } catch (error) {
      throw new Error(`at ${time} ns: ${error.message}`, { cause: error });
    }
    seen.gates.forEach((gate) => this.litGates.add(gate));
    return seen;
  }

  #expectPicture(seen, time) {
    const { wave, tick } = this.explained;
    const lane = Number(wave.value('byte_counter.lane', time));

    for (const [label, text] of Object.entries(expected.registersAt(wave, time))) {
      assert.deepEqual({ [label]: seen.registers[label] }, { [label]: text });
    }
    for (const name of ['a', 'b']) {
      const digits = wave.digits(`${name}_register.value`, time);

      assert.deepEqual(seen[name], { digits, marks: wave.bits(`mark_${name}.value`, time), lane });
    }
    assert.deepEqual(seen.latches, expected.latchesAt(wave, time));
    assert.deepEqual(seen.remarks, expected.remarksAt(wave, time));
    assert.deepEqual(seen.gates, expected.gatesAt(wave, time, tick));
  }

  #expectSignals(seen, time) {
    const { wave } = this.explained;

    assert('bus.service_in' in seen.rows, 'the timing diagram lacks its rows');
    for (const [name, text] of Object.entries(seen.rows)) {
      assert.deepEqual({ [name]: text }, { [name]: expected.textOf(wave, name, time) });
    }
    assert.deepEqual(seen.lamps, expected.lampsAt(wave, time));
  }

  #expectNarration(seen, time) {
    const { lines } = this.explained;
    const latest = lines.findLast((line) => line.time <= time)?.time;
    const current = lines.filter((line) => line.time === latest);

    assert.deepEqual(seen.lines, current.map((line) => line.text));
    assert(seen.isLineInSight, 'the current line is out of sight');
  }
}
