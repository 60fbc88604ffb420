// `deep` for a stream that can fill any segment. Once the head has been read, a piece only says where
// its segment lies, and whoever counts it makes it too.

import type { Seek } from '../../input/stream.js';
import { segmentLengthAt } from '../../segments.js';
import { SAMPLE_WORDS } from '../../tests/lanes.js';
import type { Plan } from '../feed.js';
import { Segments } from './segments.js';

export class PlannedSegments extends Segments {
  readonly #recipe: unknown;

  constructor(plan: Plan, seek: Seek) {
    super(plan, seek);
    this.#recipe = seek.recipe;
  }

  override skipAhead(): boolean {
    if (this.values < SAMPLE_WORDS) return false;
    const { valuesPerWord } = this;
    const start = this.values / valuesPerWord;
    const length = Math.min(
      segmentLengthAt(start),
      (this.feed.limit - this.values) / valuesPerWord,
    );
    this.addSegment({ start, length, recipe: this.#recipe });
    this.values += length * valuesPerWord;
    return true;
  }
}
