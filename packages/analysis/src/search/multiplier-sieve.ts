import { serialCorrelation } from '../correlation/serial.js';
import { FloatLattice, SMALL_MODULUS } from '../lattice/float-lattice.js';
import { screenPlanes } from '../lattice/plane-screen.js';
import { HERMITE_POWERS, merit, scoresOf, squaredBounds } from '../lattice/scores.js';
import { squaredMinima } from '../lattice/shortest-vectors.js';
import { type Hit, Shortlist } from './search.js';

/** `lexicographic` is Harada's order: by nu_2, then nu_3, and so on. */
export type Ranking = 'min' | 'harmonic' | 'correlation' | 'lexicographic';

export interface SieveSettings {
  m: bigint;
  c: bigint;
  h: bigint;
  dimensions: number;
  threshold: number;
  /** The floor on C_t from dimension 3 up. */
  merit: number;
  rank: Ranking;
  top: number;
}

/** Doubles only reject what is clearly too short. Integers decide the rest. */
const MARGIN = 1 - 1e-9;
const THRESHOLD_SCALE = 10n ** 15n;

const lattice = /* @__PURE__ */ new FloatLattice();

/** Kurita's sieve (1976, Fig. 3): drops a multiplier at the first dimension in which it is poor. */
export class MultiplierSieve {
  readonly #settings: SieveSettings;
  readonly #shortlist: Shortlist;
  readonly #floors: Float64Array;
  readonly #h: number = 0.5;

  constructor(settings: SieveSettings) {
    this.#settings = settings;
    this.#shortlist = new Shortlist(settings.top);
    this.#h = Number(settings.h);
    this.#floors = Float64Array.from({ length: settings.dimensions - 1 }, (_, i) =>
      i ? MARGIN * (settings.merit / merit(1, i + 2, settings.h)) ** (2 / (i + 2)) : 0,
    );
    this.#requireScore(settings.threshold);
  }

  #requireScore(score: number): void {
    const bounds = squaredBounds(this.#settings.h);
    this.#floors.forEach((floor, i, floors) => {
      floors[i] = Math.max(floor, MARGIN * score * score * bounds[i]);
    });
  }

  /** A still quicker look at a batch, for a small h. Those that may pass come first; returns how many. */
  screen(multipliers: Float64Array, count: number): number {
    return screenPlanes(multipliers, count, this.#h, this.#floors[0]);
  }

  /** A quick look without `bigint`, for a < h. False only if the multiplier cannot be kept. */
  mayPass(a: number): boolean {
    const floors = this.#floors;
    if (this.#h > SMALL_MODULUS || floors[0] === 0) return true;
    if (lattice.start(a, this.#h) < floors[0]) return false;
    for (let i = 1; i < floors.length; i++) {
      const square = lattice.extend(floors[i]);
      if (!(square >= floors[i])) return Number.isNaN(square);
    }
    return true;
  }

  /** score >= threshold, as nu^(2t) >= threshold^(2t) gamma^t h^2 in integers. */
  #reachesThreshold(nuSquared: bigint, i: number): boolean {
    const { threshold, h } = this.#settings;
    const t = BigInt(i + 2);
    const scaled = BigInt(Math.round(threshold * Number(THRESHOLD_SCALE)));
    const thirds = BigInt(Math.round(3 * HERMITE_POWERS[i]));
    return 3n * (nuSquared * THRESHOLD_SCALE ** 2n) ** t >= scaled ** (2n * t) * thirds * h * h;
  }

  /** Judges a multiplier exactly. `isMaximal` is asked only if the lattice is good enough. */
  offer(a: bigint, isMaximal?: (a: bigint) => boolean): void {
    const { h, dimensions, rank, threshold } = this.#settings;
    const minima = squaredMinima(a % h, h, dimensions, this.#floors);
    if (
      !minima ||
      (threshold > 0 && !minima.every((square, i) => this.#reachesThreshold(square, i)))
    )
      return;
    if (isMaximal?.(a) === false) return;
    const shortlist = this.#shortlist;
    shortlist.add({ key: String(a), rank: this.#rankOf(a, minima) });
    if (rank === 'min' && shortlist.bar < 0) this.#requireScore(-shortlist.bar);
  }

  #rankOf(a: bigint, minima: bigint[]): number[] {
    const { m, c, h, rank } = this.#settings;
    if (rank === 'lexicographic') {
      // In pieces that doubles hold exactly.
      return minima.flatMap((square) =>
        [96n, 48n, 0n].map((shift) => 0 - Number(BigInt.asUintN(48, square >> shift))),
      );
    }
    const { minScore, harmonicScore } = scoresOf(minima, h);
    if (rank !== 'correlation') return [rank === 'min' ? -minScore : -harmonicScore];
    return [Math.abs(serialCorrelation({ a, c, m }).value ?? 2), -minScore];
  }

  get hits(): Hit[] {
    return this.#shortlist.hits;
  }
}
