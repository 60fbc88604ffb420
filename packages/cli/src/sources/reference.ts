// The file of `--expect same-as:FILE`.
import { OptionError } from '@prng/core';
import type { Input } from '@prng/input';
import { withInput } from './input.js';

/** All its values are held. Those of a longer file would add nothing to a comparison. */
const MOST_VALUES = 2 ** 24;

async function valuesIn({ batches, symbols, expect, name }: Input): Promise<unknown[]> {
  if (expect !== undefined) throw new RangeError(`${name} holds shuffles: use --expect shuffle`);
  const all: unknown[] = [];
  try {
    for await (const { values } of batches) {
      for (let i = 0; i < values.length; i++) all.push(symbols?.[values[i] as number] ?? values[i]);
      if (all.length >= MOST_VALUES) break;
    }
  } catch (error) {
    throw error instanceof RangeError ? new RangeError(`${name}: ${error.message}`) : error;
  }
  return all;
}

export async function readReference(path: string): Promise<unknown[]> {
  try {
    return await withInput(path, {}, valuesIn);
  } catch (error) {
    if (!(error instanceof OptionError && /`\w+/.test(error.message))) throw error;
    throw new RangeError(
      `${path} must hold one plain list of values, since the flags of a layout apply only to --input`,
    );
  }
}
