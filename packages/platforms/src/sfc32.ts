/**
 * The numbers of sfc32, as people paste it.
 * @module
 */
import { smallFastChaotic } from './generators/snippets.js';
import { lowWord, type Snippet, snippetOf } from './snippet.js';

/**
 * `sfc32(a, b, c, d)`, where d is the counter. Like the snippet, it discards no outputs.
 *
 * @example
 * sfc32(0x9e3779b9, 0x243f6a88, 0xb7e15162, 42)();
 */
export function sfc32(a: number, b: number, c: number, d: number): Snippet {
  return snippetOf(smallFastChaotic.fromWords([a, b, c, d].map(lowWord)));
}
