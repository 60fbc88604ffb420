/**
 * Figures as people write and read them, for programs that put an interface on the report.
 * @module
 */

export {
  P_MEANING,
  pText,
  statisticName,
  tallySentence,
  testName,
  worstResult,
} from './summary/results.js';
export { bytesText, integerText, probabilityText, realText } from './text/figures.js';
export { parseCount, parseInteger } from './text/integer.js';
export { planeEquation, worstDimension } from './text/planes.js';
export { meaningOf, resultRows, type SearchKind, type SearchResults } from './text/searches.js';
export { parseRange, parseReal, parseSeed } from './text/settings.js';
export { parseChoice } from './text/suggestion.js';
export { visible, visibleJson } from './text/visible.js';
