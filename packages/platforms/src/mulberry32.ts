/**
 * The numbers of mulberry32, as people paste it.
 * @module
 */
import { mulberry } from './generators/snippets.js';
import { lowWord, type Snippet, snippetOf } from './snippet.js';

export type { Snippet };

/**
 * `mulberry32(seed)`, for any whole number, of which the low 32 bits count.
 *
 * @example
 * mulberry32(1)(); // => 0.6270739405881613
 */
export function mulberry32(seed: number): Snippet {
  return snippetOf(mulberry.fromWords([lowWord(seed)]));
}
