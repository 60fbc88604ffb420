// What a reader would work out of a sample first: its mean, its spread and its quantiles.
import type { NumericDistribution } from '../../distributions/distribution.js';
import type { Comparison } from '../../measurement.js';
import type { Cells } from '../../models/cells.js';

/** Quantiles are drawn from the first so many values. */
const KEPT = 2 ** 14;
const POINTS = 100;

/** A mean or a deviation is remarked on if it is off by so many of its rough standard errors. */
const REMARKABLE = 4;

export class SampleSummary {
  readonly #distribution: NumericDistribution;
  readonly #first = new Float64Array(KEPT);
  #count = 0;
  /** Of the distances from the expected mean, which do not cancel. */
  #sum = 0;
  #squares = 0;

  constructor(law: NumericDistribution) {
    this.#distribution = law;
  }

  add(values: Float64Array): void {
    if (this.#count < KEPT) this.#first.set(values.subarray(0, KEPT - this.#count), this.#count);
    const { mean = 0 } = this.#distribution;
    for (let i = 0; i < values.length; i++) {
      this.#sum += values[i] - mean;
      this.#squares += (values[i] - mean) ** 2;
    }
    this.#count += values.length;
  }

  get remark(): string | undefined {
    const { mean, sd } = this.#distribution;
    if (mean === undefined || !sd) return undefined;
    const shift = this.#sum / this.#count;
    const spread = Math.sqrt(Math.max(0, this.#squares / this.#count - shift ** 2));
    const error = sd / Math.sqrt(this.#count);
    const decimals = Math.min(100, Math.max(0, -Math.floor(Math.log10(error))));
    const figures = [
      { name: 'mean', seen: mean + shift, expected: mean },
      { name: 'standard deviation', seen: spread, expected: sd },
    ].filter(({ seen, expected }) => Math.abs(seen - expected) > REMARKABLE * error);
    const texts = figures.map(
      ({ name, seen, expected }) =>
        `the ${name} is ${seen.toFixed(decimals).replace(/^-(?=[0.]+$)/, '')} where ${Number(expected.toFixed(decimals))} is expected`,
    );
    return texts.join(', and ') || undefined;
  }

  /** The sample's quantiles at edges of the cells, where the distribution's own are known. */
  quantiles({ probabilities, edges = new Float64Array() }: Cells): Comparison {
    const sorted = this.#first.slice(0, this.#count).sort();
    const points = [];
    for (let cell = 0, below = 0, last = 0; cell < probabilities.length - 1; cell++) {
      below += probabilities[cell];
      const beyond = Math.min(below, 1 - below);
      if (beyond * sorted.length < 2 || below - last < Math.min(1 / POINTS, beyond / 2)) continue;
      points.push({
        expected: edges[cell + 1],
        observed: sorted[Math.floor(below * sorted.length)],
      });
      last = below;
    }
    return { kind: 'quantiles', points };
  }
}
