import { isWhole, requireLittleEndian } from '@prng/core/engine';
import { distributionModel } from '../models/distribution-model.js';
import type { Model } from '../models/model.js';
import { orderModel } from '../models/order-model.js';
import { permutationModel, TELLING_LISTS } from '../models/permutation-model.js';
import { sampleModel } from '../models/sample-model.js';
import { type Chunk, lengthOf, sliceChunk } from '../values/chunk.js';
import {
  asNumber,
  ImpossibleValue,
  sliceValues,
  storedBitsOf,
  type Values,
} from '../values/values.js';
import { converter } from './conversion.js';
import type { OrderedData } from './data.js';
import { type Hypothesis, isModelled, isStated, type ModelledHypothesis } from './hypothesis.js';
import { inferScale, SAMPLE_VALUES } from './scale/inference.js';
import type { Scale } from './scale/scale.js';
import type { StreamBatch } from './stream.js';

/** A model makes fractions of 32 bits. */
const MODELLED = {
  min: 0,
  max: 1,
  whole: false,
  levels: Infinity,
  exactLevels: 2 ** 32,
  perUnit: 0,
  rounding: 0,
};

function modelOf(hypothesis: ModelledHypothesis, first: Values): Model {
  if (hypothesis.kind === 'permutation') return permutationModel(first, hypothesis.items);
  if (hypothesis.kind === 'sample') return sampleModel(hypothesis.population, first);
  if (hypothesis.kind === 'order') return orderModel(first as ArrayLike<number>);
  return distributionModel(hypothesis.distribution, first, hypothesis.step);
}

/** Turns a stream's batches into chunks, once the first values have shown their scale. */
export class Intake {
  readonly #hypothesis: Hypothesis;
  /** Whether the batches are chunks already. */
  readonly #takesChunks: boolean;
  readonly #limit: number;
  #storedBits: number | undefined;
  /** The first values wait here until their scale is known. */
  #waiting: (number | bigint)[] = [];
  #convert: ReturnType<typeof converter> | undefined;
  scale: Scale | undefined;
  count = 0;
  /** A value that the stated distribution cannot give. The stream ends before it. */
  impossible: ImpossibleValue | undefined;

  /** What comes after `limit` values is not even looked at. */
  constructor({ scale, storedBits }: OrderedData, hypothesis: Hypothesis, limit = Infinity) {
    requireLittleEndian();
    this.#hypothesis = hypothesis;
    this.#takesChunks = scale !== undefined;
    this.#limit = limit;
    this.#storedBits = storedBits;
    this.scale = scale;
  }

  get isFull(): boolean {
    return this.count === this.#limit || this.impossible !== undefined;
  }

  /** Values that are too few to tell their scale, if they are integers of up to 64 bits. */
  get handful(): BigUint64Array | undefined {
    const fit = (value: number | bigint) => isWhole(value) && value >= 0 && value < 2n ** 64n;
    return this.#waiting.length > 0 && this.#waiting.every(fit)
      ? BigUint64Array.from(this.#waiting, BigInt)
      : undefined;
  }

  /**
   * No chunk runs across a multiple of {@link SAMPLE_VALUES}, and each holds until the next is made.
   * Throws a `ValueError` at a value that is no number, or out of range.
   */
  *chunksOf(batch: StreamBatch): Generator<Chunk> {
    if (this.#takesChunks) {
      const chunk = sliceChunk(batch as Chunk, 0, this.#limit - this.count);
      this.count += lengthOf(chunk);
      yield chunk;
      return;
    }
    const values = batch as Values;
    if (typeof values?.length !== 'number') {
      throw new TypeError('a chunk of values must be an array or a typed array');
    }
    this.#storedBits ??= storedBitsOf(values);

    const takesAnything = isModelled(this.#hypothesis);
    // Lists can be long, so few of them wait, and few make a chunk.
    const areLists = ['permutation', 'sample'].includes(this.#hypothesis.kind);
    const step = areLists ? TELLING_LISTS : SAMPLE_VALUES;
    for (let at = 0; at < values.length && !this.isFull; ) {
      const room = Math.min(step - (this.count % step), this.#limit - this.count);
      const piece = sliceValues(values, at, at + room);
      const offset = this.count;
      at += piece.length;
      this.count += piece.length;
      if (this.#convert) {
        yield this.#converted(piece, offset);
        continue;
      }
      for (let i = 0; i < piece.length; i++) {
        if (!takesAnything) asNumber(piece[i], offset + i);
        this.#waiting.push(piece[i]);
      }
      if (this.count === step) yield* this.flush(1);
    }
  }

  #converted(values: Values, offset: number): Chunk {
    const convert = this.#convert as ReturnType<typeof converter>;
    try {
      return convert(values, offset);
    } catch (error) {
      if (!(error instanceof ImpossibleValue && isStated(this.#hypothesis))) throw error;
      this.impossible = error;
      this.count = error.index;
      return convert(sliceValues(values, 0, error.index - offset), offset);
    }
  }

  #scaleOf(values: Values): Scale {
    const hypothesis = this.#hypothesis;
    if (!isModelled(hypothesis)) return inferScale(values, hypothesis, this.#storedBits);
    const model = modelOf(hypothesis, values);
    return { ...MODELLED, model, description: model.description };
  }

  /** Settles the scale on the values that wait for it, unless they are fewer than `fewest`. */
  *flush(fewest: number): Generator<Chunk> {
    if (this.#waiting.length < (isModelled(this.#hypothesis) ? 1 : fewest)) return;
    const values = this.#waiting as Values;
    this.#waiting = [];
    this.scale = this.#scaleOf(values);
    this.#convert = this.scale.model?.convert ?? converter(this.scale, values.length);
    yield this.#converted(values, 0);
  }
}
