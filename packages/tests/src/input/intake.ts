import { OptionError } from '@prng/core';
import { isWhole, requireLittleEndian } from '@prng/core/engine';
import { type Distribution, type Expectation, parseExpectation } from '../distributions/expectation.js';
import { shuffleModel, TELLING_SHUFFLES } from '../models/permutation-model.js';
import { valuesModel } from '../models/distribution-model.js';
import { declaredRange, inferScale, SAMPLE_VALUES } from './scale/inference.js';
import {
  asNumber,
  ImpossibleValue,
  type Items,
  type Scale,
  stretchOf,
  type Values,
} from './scale/scale.js';
import { type Chunk, lengthOf, stretchOfChunk } from '../values/chunk.js';
import { converter } from './conversion.js';
import type { Stream } from './stream.js';

interface IntakeOptions {
  /** What comes after so many values is not even looked at. */
  limit?: number;
  expect?: Expectation;
  /** Gives uniform values a model too. Otherwise they are only told their range, and get every test. */
  needsModel?: boolean;
}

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

/** Turns a stream's batches into chunks, once the first values have shown their scale. */
export class Intake {
  readonly #stream: Stream;
  readonly #options: IntakeOptions;
  readonly #limit: number;
  #storedBits: number | undefined;
  #distribution: Distribution | undefined;
  /** The first values wait here until their scale is known. */
  #waiting: (number | bigint)[] = [];
  #convert: ReturnType<typeof converter> | undefined;
  scale: Scale | undefined;
  count = 0;
  /** A value that the stated distribution cannot give. The stream ends before it. */
  impossible: ImpossibleValue | undefined;

  /** Throws on an empty range or an impossible distribution. */
  constructor(stream: Stream, options: IntakeOptions) {
    requireLittleEndian();
    this.#stream = stream;
    this.#options = options;
    this.#limit = options.limit ?? Infinity;
    this.#storedBits = stream.storedBits;
    this.scale = stream.scale;
    const isDeclared = declaredRange(stream) !== undefined;
    if (options.expect === undefined) return;
    this.#distribution = parseExpectation(options.expect);
    if (isDeclared || stream.scale) {
      const reason = isDeclared
        ? 'which states the range too'
        : 'which applies to code and to data';
      throw new OptionError(
        (spell) =>
          `leave out ${isDeclared ? `${spell(stream.range ? 'range' : 'bits')} or ` : ''}${spell('expect')}, ${reason}`,
      );
    }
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

  /** Whether the values are not meant to be uniform. */
  get isModelled(): boolean {
    const { expect } = this.#stream;
    if (expect !== undefined) this.#distribution ??= parseExpectation(expect);
    const name = this.#distribution?.name;
    return name !== undefined && (name !== 'uniform' || this.#options.needsModel === true);
  }

  /**
   * No chunk runs across a multiple of {@link SAMPLE_VALUES}, and each holds until the next is made.
   * Throws a `ValueError` at a value that is no number, or out of range.
   */
  *chunksOf(batch: Values | Items | Chunk): Generator<Chunk> {
    if (this.#stream.scale) {
      const chunk = stretchOfChunk(batch as Chunk, 0, this.#limit - this.count);
      this.count += lengthOf(chunk);
      yield chunk;
      return;
    }
    const values = batch as Values;
    if (typeof values?.length !== 'number') {
      throw new TypeError('a chunk of values must be an array or a typed array');
    }
    const kind = /^(?:Big)?(?:Uint|Int)(\d+)/.exec(Object(values)[Symbol.toStringTag]);
    if (kind) this.#storedBits ??= Number(kind[1]);

    const { isModelled } = this;
    // Shuffles can be long, so few of them wait, and few make a chunk.
    const step = this.#distribution?.name === 'shuffle' ? TELLING_SHUFFLES : SAMPLE_VALUES;
    for (let at = 0; at < values.length && !this.isFull; ) {
      const room = Math.min(step - (this.count % step), this.#limit - this.count);
      const piece = stretchOf(values, at, at + room);
      const offset = this.count;
      at += piece.length;
      this.count += piece.length;
      if (this.#convert) {
        yield this.#converted(piece, offset);
        continue;
      }
      for (let i = 0; i < piece.length; i++) {
        if (!isModelled) asNumber(piece[i], offset + i);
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
      if (!(error instanceof ImpossibleValue && this.#distribution)) throw error;
      this.impossible = error;
      this.count = error.index;
      return convert(stretchOf(values, 0, error.index - offset), offset);
    }
  }

  #scaleOf(values: Values): Scale {
    const distribution = this.#distribution;
    if (!distribution) return inferScale(values, this.#stream, this.#storedBits);
    if (!this.isModelled) return inferScale(values, { range: distribution.law }, this.#storedBits);
    const model =
      distribution.name === 'shuffle' ? shuffleModel(values) : valuesModel(distribution, values);
    return { ...MODELLED, model, description: model.description };
  }

  /** Settles the scale on the values that wait for it, unless they are fewer than `fewest`. */
  *flush(fewest: number): Generator<Chunk> {
    if (this.#waiting.length < (this.isModelled ? 1 : fewest)) return;
    const values = this.#waiting as Values;
    this.#waiting = [];
    this.scale = this.#scaleOf(values);
    this.#convert = this.scale.model?.convert ?? converter(this.scale, values.length);
    yield this.#converted(values, 0);
  }
}
