import type { Candidate } from './candidate.js';
import { type Log, narrowed, type Value } from './log.js';

const NEXT_VALUES = 5;

/** Runs a candidate beside all the values of a log, as they come. */
export class Replay {
  readonly candidate: Candidate;
  /** How many values it has given. */
  count = 0;
  private readonly log: Log;
  private readonly draw: () => Value;
  private ways: number;

  constructor(candidate: Candidate, log: Log) {
    this.candidate = candidate;
    this.log = log;
    this.draw = candidate.replay();
    this.ways = log.ways;
  }

  get hasHeld(): boolean {
    return this.ways !== 0;
  }

  push(values: ArrayLike<Value>): void {
    for (let i = 0; this.hasHeld && i < values.length; i++) {
      this.ways &= this.log.waysOf(this.draw(), narrowed(values[i]));
      if (this.hasHeld) this.count++;
    }
  }

  private coming: Value[] | undefined;

  /** The values that come next, as the log would have them. No more may be pushed afterwards. */
  get next(): Value[] {
    const { printing } = this.log;
    this.coming ??= Array.from({ length: NEXT_VALUES }, () => this.draw()).map((value) =>
      printing ? printing.print(value as number, this.ways) : value,
    );
    return this.coming;
  }
}
