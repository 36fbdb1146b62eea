// The run, ready to be asked about any moment, and the cursor that every pane follows.
import { IS_TROUBLE } from './data.js';
import { clamp } from './numbers.js';
import { neighbourOf, timesOf } from './times.js';
import { Track } from './track.js';
/** @import { Data } from './data.js' */

/** @typedef {'tick' | 'step' | 'byte' | 'ccw' | 'line'} Unit */

// For so long after an edge, what it did stays lit. It is one T-step of a 2860.
export const AFTERGLOW_NS = 100;

export class Run {
  /** @type {(() => void)[]} */
  #followers = [];

  /** @param {Data} data */
  constructor(data) {
    this.data = data;
    this.from = data.from;
    this.to = data.drawnTo;
    this.tracks = new Map(data.tracks.map((track) => [track.name, new Track(track)]));
    this.marks = {
      step: timesOf(data.marks.step),
      byte: timesOf(data.marks.byte),
      ccw: timesOf(data.marks.ccw),
    };
    this.storyTimes = timesOf(data.story.gaps);
    this.troubles = this.storyTimes.filter((_, line) => data.story.flags[line] & IS_TROUBLE);
    this.level = data.level;
    this.lines = this.#linesAt(data.level);

    /** The cursor. */
    this.time = this.lines.times[0] ?? this.from;
  }

  /** @param {string} name */
  track(name) {
    const track = this.tracks.get(name);

    if (!track) {
      throw new Error(`the ${this.data.kind} has no signal '${name}'`);
    }
    return track;
  }

  /**
   * Calls the follower now, and whenever the cursor moves or the level changes.
   * @param {() => void} follower
   */
  follow(follower) {
    this.#followers.push(follower);
    follower();
  }

  /** @param {number} time */
  includes(time) {
    return time >= this.from && time <= this.to;
  }

  /** @param {number} time is taken back to its tick, and kept within the run */
  moveTo(time) {
    this.time = clamp(time - (time % this.data.tick), this.from, this.to);
    this.#followers.forEach((follower) => follower());
  }

  /**
   * Where a step would lead, if anywhere.
   * @param {Unit} unit
   * @param {number} direction 1 or -1
   */
  destination(unit, direction) {
    if (unit !== 'tick') {
      const times = unit === 'line' ? this.lines.times : this.marks[unit];

      return neighbourOf(times, this.time, direction);
    }
    const ticks = this.time / this.data.tick;
    const next = direction > 0 ? Math.floor(ticks) + 1 : Math.ceil(ticks) - 1;
    const time = Math.max(next * this.data.tick, this.from);

    return time !== this.time && time <= this.to ? time : undefined;
  }

  /**
   * @param {Unit} unit
   * @param {number} direction
   */
  step(unit, direction) {
    this.moveTo(this.destination(unit, direction) ?? this.time);
  }

  /** @param {number} level */
  setLevel(level) {
    this.level = level;
    this.lines = this.#linesAt(level);
    this.moveTo(this.time);
  }

  /**
   * The lines of the story that are told at a level.
   * @param {number} level
   */
  #linesAt(level) {
    const { flags } = this.data.story;
    const numbers = [...flags.keys()].filter((line) => flags[line] & (1 << level));

    return { numbers, times: numbers.map((line) => this.storyTimes[line]) };
  }
}
