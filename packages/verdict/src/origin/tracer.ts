// Traces a log while the tests read it: finds candidates on its first values, and holds them to the rest.
import { Gathering, type Hit } from '@prng/analysis';
import type { Stream } from '@prng/tests';
import type { TracingWithReason } from '../inspection/origin.js';
import { traceLcgs } from './by-lcg.js';
import { traceLfsr } from './by-lfsr.js';
import { traceRegisters } from './by-register.js';
import { type Attempt, joined, LOG_MOST_CHANCE, logChanceOf } from './candidate.js';
import { ALGEBRA_TRIED, conclude, seedsTried } from './conclusion.js';
import type { Lcg } from './lcg-views.js';
import { Log, narrowed, type Range, type Value } from './log.js';
import { Replay } from './replay.js';
import { type SeedSearch, type SeedSettings, seedSearch } from './seed-search.js';

/** Algebra looks at so many values. The largest state, gfsr4's, has 9,689 words. */
const FIRST_VALUES = 12_000;

/** Seeds are tried on so many, which a checkpoint holds too. Even a coin's leave no match to chance. */
const VALUES_FOR_SEEDS = 1000;

/** So many values wait for the run to recover an LCG from them. */
const WAITING_VALUES = 2 ** 17;

export interface SeedOptions extends Pick<SeedSettings, 'seeds' | 'seeding'> {
  /** Whether they were asked for, and so are tried even if algebra has found the origin. */
  areStated: boolean;
  run(search: SeedSearch): Promise<readonly Hit[]>;
}

export interface TracerOptions {
  /** An LCG that the first values were found to follow. */
  recovered(): Lcg | undefined;
  /** Without these, it does algebra alone. */
  seeds?: SeedOptions;
}

/** Runs a search on this thread. `pause` comes before each slice, with the share that is done. */
export async function runInSlices(
  search: SeedSearch,
  pause: (share: number) => unknown,
): Promise<Hit[]> {
  const gathering = new Gathering(search);
  for (let slice = 0; slice < search.slices && !gathering.settled; slice++) {
    await pause(slice / search.slices);
    gathering.add(search.run(slice));
  }
  return gathering.findings.hits;
}

const isNumbers = (batch: unknown): batch is ArrayLike<Value> =>
  ['number', 'bigint'].includes(typeof (batch as ArrayLike<unknown>)[0]);

function statedRange({ range, bits }: Stream): Range | undefined {
  return bits === undefined ? range : { min: 0, max: 2n ** BigInt(bits) - 1n };
}

interface Found {
  log: Log;
  replays: Replay[];
  tried: number[];
  triedInWords: string[];
}

export class Tracer {
  /** The stream for the tests to read in place of its own. */
  readonly stream: Stream;
  readonly #options: TracerOptions;
  readonly #batches: AsyncIterator<unknown>;
  #waiting: ArrayLike<Value>[] = [];
  #count = 0;
  #hasEnded = false;
  #obstacle: string | undefined;
  #found: Found | undefined;

  constructor(stream: Stream, options: TracerOptions) {
    this.#options = options;
    this.#batches = (async function* () {
      yield* stream.batches;
    })();
    const isLog = !(stream.symbols || stream.holdsCounts || stream.draws);
    if (!isLog)
      this.#obstacle = 'an origin is sought only for numbers in the order in which they were made';
    const next = () => this.#next();
    this.stream = {
      ...stream,
      batches: { [Symbol.asyncIterator]: () => ({ next }) } as Stream['batches'],
    };
  }

  async #next(): Promise<IteratorResult<unknown>> {
    if (this.#count > WAITING_VALUES) await this.#find();
    const item = await this.#batches.next().catch((error) => {
      this.#obstacle = 'the log could not be read to its end';
      throw error;
    });
    if (item.done) this.#hasEnded = true;
    else if (!this.#obstacle) this.#take(item.value);
    return item;
  }

  #take(batch: unknown): void {
    if ((batch as ArrayLike<unknown>).length === 0) return;
    if (!isNumbers(batch)) {
      this.#obstacle = 'an origin is sought only for numbers';
      return;
    }
    this.#count += batch.length;
    if (this.#found) for (const replay of this.#found.replays) replay.push(batch);
    // The source may use the same array again.
    else
      this.#waiting.push(
        ArrayBuffer.isView(batch) ? (batch as Float64Array).slice() : Array.from(batch),
      );
  }

  async #attemptOnSeeds(log: Log, algebra: Attempt): Promise<[Attempt, string] | undefined> {
    if (!this.#options.seeds) return undefined;
    const { areStated, run, ...settings } = this.#options.seeds;
    const isSettled = algebra.candidates.some(
      ({ seed, logExpected }) =>
        seed !== undefined && logChanceOf(logExpected, algebra.tried) < LOG_MOST_CHANCE - 1,
    );
    if (isSettled && !areStated) return undefined;
    const values = log.values.slice(0, VALUES_FOR_SEEDS);
    const extremes = log.values.length > values.length ? [log.least, log.greatest] : undefined;
    const search = seedSearch({ values, extremes, range: log.range, ...settings });
    return [search.attemptOf(await run(search)), seedsTried(search)];
  }

  async #find(): Promise<void> {
    if (this.#found || this.#obstacle) return;
    const waiting = this.#waiting;
    this.#waiting = [];
    const first: Value[] = [];
    for (const batch of waiting) {
      for (let i = 0; i < batch.length && first.length < FIRST_VALUES; i++)
        first.push(narrowed(batch[i]));
    }
    const log = first.length > 0 ? new Log(first, statedRange(this.stream)) : undefined;
    this.#obstacle = log ? log.obstacle : 'there are no values';
    if (!log || this.#obstacle) return;

    const algebra = joined([
      traceLcgs(log, this.#options.recovered()),
      traceRegisters(log),
      traceLfsr(log),
    ]);
    const [bySeeds, seedsInWords] = (await this.#attemptOnSeeds(log, algebra)) ?? [];
    // A platform's seed says more than a state does.
    const { candidates, tried } = joined(bySeeds ? [bySeeds, algebra] : [algebra]);
    const replays = candidates.map((candidate) => new Replay(candidate, log));
    for (const replay of replays) for (const batch of waiting) replay.push(batch);
    const triedInWords = [ALGEBRA_TRIED, seedsInWords ?? 'no seeds, which only inspect tries'];
    this.#found = { log, replays, tried, triedInWords };
  }

  /** Reads what the tests have left of a log that is sure to end, while a candidate holds, up to `most` values in all. */
  async readOn(most = Infinity): Promise<void> {
    await this.#find();
    const isAlive = () => !this.#obstacle && this.#found?.replays.some(({ hasHeld }) => hasHeld);
    while (this.stream.isFinite && !this.#hasEnded && this.#count <= most && isAlive()) {
      await this.#next();
    }
  }

  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  /** Why no origin is sought, if none is. */
  get obstacle(): string | undefined {
    return this.#obstacle;
  }

  /** Nothing is claimed of a log that has not been read to its end. */
  async result(): Promise<TracingWithReason> {
    await this.#find();
    if (!this.#found || this.#obstacle) return { origin: null, reason: this.#obstacle };
    const { log, replays, tried, triedInWords } = this.#found;
    const holding = replays.find(({ hasHeld }) => hasHeld);
    if (holding && !this.#hasEnded && this.#count !== this.stream.length) {
      const reason = `${holding.candidate.generator} gives the values that were read, but they are not known to be all`;
      return { origin: null, reason };
    }
    return conclude(log, replays, tried, triedInWords);
  }

  /** Lets the source go. It may be stalled, so this does not wait for it. */
  close(): void {
    this.#batches.return?.().catch(() => {});
  }
}
