// The calls that several platforms have in common.
import { below32 } from '@prng/core/internal';
import type { BoundedCall, FloatCall, OutputSource, Seeding, WholeCall } from './platform.js';

/** The text of an integer from 0, moved to start at `min`. */
export function from(min: number, text: string): string {
  if (min === 0) return text;
  return `${text} ${min < 0 ? '-' : '+'} ${Math.abs(min)}`;
}

export const whole = (text: string, bits: number, shift = 0): WholeCall => ({
  text,
  min: 0,
  max: 2 ** bits - 1,
  draw: (outputs) => outputs.next() >>> shift,
});

/** A whole call over a constant. */
export const quotient = (text: string, call: WholeCall, divisor = call.max + 1): FloatCall => ({
  text,
  bits: Math.log2(call.max + 1),
  draw: (outputs) => call.draw(outputs) / divisor,
});

/** A float of 53 bits, so many of which are the top of a first word, and the rest of a second. */
export function double(text: string, split: number): FloatCall {
  const unit = 2 ** (53 - split);
  const draw = (outputs: OutputSource) =>
    ((outputs.next() >>> (32 - split)) * unit + (outputs.next() >>> (split - 21))) / 2 ** 53;
  return { text, bits: 53, draw };
}

export const remainder = (call: Pick<WholeCall, 'text' | 'draw'>): BoundedCall => ({
  text: (min, max) => from(min, `${call.text} % ${max - min + 1}`),
  draw: (outputs, span) => call.draw(outputs) % span,
});

/** `floor` is what the language writes before a bracket to round down. */
export const scaled = (floor: string, call: FloatCall): BoundedCall => ({
  text: (min, max) => from(min, `${floor}(${call.text} * ${max - min + 1})`),
  draw: (outputs, span) => Math.floor(call.draw(outputs) * span),
});

/** The low bits of what `next` gives, drawn again until they are below the span. */
export const masked =
  (next: (outputs: OutputSource, bits: number) => number): BoundedCall['draw'] =>
  (outputs, span) => {
    const bits = 32 - Math.clz32(span - 1);
    for (;;) {
      const value = next(outputs, bits) & (-1 >>> (32 - bits));
      if (value < span) return value;
    }
  };

/** Lemire's method, on the words that `next` gives. */
export const multiplied =
  (next: (outputs: OutputSource) => number): BoundedCall['draw'] =>
  (outputs, span) =>
    below32({ nextUint32: () => next(outputs) }, span);

/** The first outputs of a generator whose seeding and step work on one array. */
export function bySteps(
  words: number,
  seed: (state: Uint32Array, seed: number) => void,
  step: (state: Uint32Array) => number,
): Seeding['firstOutputs'] {
  const state = new Uint32Array(words);
  return (value, outputs) => {
    seed(state, value);
    for (let i = 0; i < outputs.length; i++) outputs[i] = step(state);
  };
}
