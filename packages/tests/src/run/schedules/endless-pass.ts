// `deep` for a stated distribution or for shuffles: one pass in which the cheap tests never end, with a
// verdict whenever the length has doubled.

import type { Trial } from '../trial.js';
import { OnePass } from './one-pass.js';

export class EndlessPass extends OnePass {
  /** How many values the last verdict was on. */
  #judged = 0;

  override get done(): boolean {
    return this.feed.isFull;
  }

  override get progress(): number {
    return this.feed.count / this.feed.limit;
  }

  protected override cheapReads(): number {
    return Infinity;
  }

  override end(): void {
    super.end();
    this.#judged = Infinity;
  }

  override takeInterim(): Trial | undefined {
    if (!this.tests || this.done || this.feed.count < 2 * this.#judged) return undefined;
    this.#judged = this.feed.count;
    return this.trialOf(this.tests.resultsSoFar());
  }
}
