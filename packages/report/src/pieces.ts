import * as tests from '@prng/tests';
import { toJson } from './json.js';
import type { Recipe } from './sources/generators.js';
import { open } from './sources/open.js';

/** Seeding a large generator can take as long as a piece, and the next is mostly of the same one. */
let last: { key: string; stream: tests.Stream } | undefined;

function streamOf(recipe: Recipe): tests.Stream {
  const { spec, start, paperSeeds } = recipe;
  // As JSON, the seed 1n and the text '1' are alike.
  const key = JSON.stringify(toJson([recipe, typeof start.seed]));
  const battery = paperSeeds ? 'matsumoto-kurita' : undefined;
  if (last?.key !== key) last = { key, stream: open(spec, { ...start, battery }).stream };
  return last.stream;
}

/** What a worker calls with a piece that an `executor` has sent it. */
export function doPiece(piece: tests.Piece): tests.Part[] {
  return tests.doPiece(piece, streamOf);
}
