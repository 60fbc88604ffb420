import * as tests from '@prng/tests';
import type { Recipe } from './sources/generators.js';
import { open } from './sources/open.js';

function streamOf({ spec, start, paperSeeds }: Recipe): tests.Stream {
  return open(spec, { ...start, battery: paperSeeds ? 'matsumoto-kurita' : undefined }).stream;
}

/** What a worker calls with a piece that an `executor` has sent it. */
export function doPiece(piece: tests.Piece): tests.Part[] {
  return tests.doPiece(piece, streamOf);
}
