import * as tests from '@prng/tests';
import { parseGenerator } from './generators/parse.js';
import { openGenerator, type Recipe } from './sources/generators.js';

function streamOf({ spec, start, paperSeeds }: Recipe): tests.Stream {
  const battery = paperSeeds ? 'matsumoto-kurita' : undefined;
  return openGenerator(parseGenerator(spec), { ...start, battery }).stream;
}

/** What a worker calls with a piece that an `executor` has sent it. */
export function doPiece(piece: tests.Piece): tests.Part[] {
  return tests.doPiece(piece, streamOf);
}
