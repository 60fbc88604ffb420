// A register's sequence in single bits, some of which are wrong.
import { ErrorCounter, type Lock, lockOnto, ownBits } from '@prng/analysis/internal';
import { degree } from '@prng/gf2';
import type { ExactValues, Places } from '@prng/tests';
import { type Findings, noFindings } from '../inspection/findings.js';
import type { InspectOptions } from '../inspection/options.js';
import { linearFindings } from './linear.js';

export class NoisyBits {
  readonly #lock: Lock;
  readonly #counter: ErrorCounter;
  #theory: Findings | undefined;

  private constructor(lock: Lock) {
    this.#lock = lock;
    this.#counter = new ErrorCounter(lock);
  }

  /** `undefined` unless the values are bits, and near such a sequence. */
  static of({ values, range }: ExactValues): NoisyBits | undefined {
    if (range.max - range.min !== 1n) return undefined;
    const bits = Uint8Array.from(values, (value) => Number(value - range.min));
    const lock = lockOnto(bits);
    if (!lock) return undefined;
    const noisy = new NoisyBits(lock);
    noisy.#counter.push(bits);
    return noisy;
  }

  push({ low }: Places): void {
    this.#counter.push(low);
  }

  #prove(options: InspectOptions): Findings {
    const { polynomial } = this.#lock;
    const recurrence = { polynomial, degree: degree(polynomial), bits: [0] };
    const values = BigUint64Array.from(ownBits(this.#lock, 2 * recurrence.degree), BigInt);
    const found = {
      linear: [recurrence],
      wordBits: 1,
      cycle: null,
      congruence: null,
      lagged: null,
    };
    return linearFindings(found, { values, range: { min: 0n, max: 1n } }, options);
  }

  /** `undefined` if there is no error, since the exact search has then found all, or if there are too many. */
  findings(options: InspectOptions): Findings | undefined {
    const { bits = 0, errors, isWhole } = this.#counter.count ?? {};
    if (!errors) return undefined;
    this.#theory ??= this.#prove(options);
    const theory = this.#theory;
    const counted = { errors, errorRate: errors / bits, ...(!isWhole && { holdsFor: bits }) };
    const structure = theory.structure.map((found) => ({ ...found, ...counted }));
    if (!isWhole) return { ...noFindings('no one recurrence holds for all the values'), structure };
    const note = "What is proved is proved of the register's own sequence, without the errors.";
    return { ...theory, isPurelyPeriodic: false, structure, notes: [note, ...theory.notes] };
  }
}
