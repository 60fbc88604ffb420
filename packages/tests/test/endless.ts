import { Piecework } from '../src/run/pieces.js';

/** The results of the endless tests of this name on one segment, which begins at the word `start`. */
export function resultsOnSegment(name, words, start) {
  const supply = { values: Infinity, levels: 2 ** 32, exactLevels: 2 ** 32 };
  const work = new Piecework({ battery: 'deep' }, supply);
  const tests = [...work.tests.keys()].filter((index) => work.tests[index].name === name);
  const piece = { tests, repetition: 0, start, length: words.length, words };
  work.accept(piece, work.do(piece));
  return work.results();
}
