// The one way in which a file's format is chosen: each says how well it fits, and the best is taken.
import { OptionError } from '@prng/core';
import type { Reader } from '../batches.js';
import type { Peeked } from '../bytes/head.js';
import type { LayoutOptions } from '../layout-options.js';
import type { Text } from '../text/lines.js';

/** How strongly the start of a file speaks for a format. */
export const FIT = {
  none: 0,
  /** Whatever is nothing else is read so. */
  lastResort: 1,
  /** The lines have its shape. */
  shape: 2,
  /** Its few symbols recur. */
  repetition: 3,
  /** The characters are those of its alphabet. */
  alphabet: 4,
  /** It follows a pattern that no other format does by chance. */
  pattern: 5,
  /** It bears the format's own marks. */
  signature: 6,
};

export interface Format<File extends Text | Peeked> {
  /** What `inputFormat` may call it. */
  names: readonly string[];
  /** What `column` may name. To declare a format of one column is to ask for every value. */
  columns?: 'one' | 'several';
  /** One of {@link FIT}. It looks only at the head. */
  fit(file: File, options: LayoutOptions): number | Promise<number>;
  open(file: File, options: LayoutOptions): Reader | Promise<Reader>;
}

/** The declared format, or else the one that fits best. Throws if several fit equally well. */
export async function chooseFormat<File extends Text | Peeked>(
  formats: readonly Format<File>[],
  file: File,
  options: LayoutOptions,
): Promise<Format<File> | undefined> {
  const { inputFormat, column } = options;
  if (inputFormat !== undefined) {
    const declared = formats.find(({ names }) => names.includes(inputFormat));
    if (!declared || column === undefined || declared.columns === 'several') return declared;
    throw new OptionError(
      (spell) => `${spell('column')} does not apply to the format ${inputFormat}`,
    );
  }
  const candidates = formats.filter(({ columns }) => columns || column === undefined);
  const fits = await Promise.all(candidates.map((format) => format.fit(file, options)));
  const bestFit = Math.max(FIT.lastResort, ...fits);
  const best = candidates.filter((_, i) => fits[i] === bestFit);
  if (best.length < 2) return best[0];
  throw new OptionError(
    (spell) =>
      `it can be read in several ways: choose ${best.map(({ names }) => spell('inputFormat', names[0])).join(' or ')}`,
  );
}
