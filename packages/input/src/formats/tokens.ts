// One token on each line, such as a password, in which commas, quotes and # are symbols like any other.
import { alphabetOf, recurIn } from '@prng/tests/internal';
import type { Reader } from '../batches.js';
import { symbolSpelling } from '../spelling/symbols.js';
import { characterReader } from '../text/characters.js';
import { isUsualTitle } from '../text/labels.js';
import type { Text } from '../text/lines.js';

const SHORTEST_TOKEN = 6;
const FEWEST_TOKENS = 20;

/** `undefined` unless the lines are such tokens. In a table, some places hold only digits or a delimiter. */
export function tokens(text: Text): Reader | undefined {
  const filled = text.head.map((line) => line.trim()).filter(Boolean);
  const lines = filled.filter(
    (line) => line.length >= SHORTEST_TOKEN && !/\s/.test(line) && !isUsualTitle(line),
  );
  if (lines.length < Math.max(FEWEST_TOKENS, 0.8 * filled.length)) return undefined;
  const alphabet = alphabetOf(lines.join(''));
  // Without such marks, the other formats have no trouble with them.
  const marks = alphabet.filter((symbol) => /[^\w+/=-]/.test(symbol));
  if (marks.length < 2 || !recurIn(alphabet, lines.join('').length)) return undefined;
  const fewest = Math.min(lines.length, alphabet.length) / 2;
  const isFree = (place: number) => {
    const symbols = new Set(lines.map((line) => line.at(place)));
    return symbols.size >= fewest && marks.some((mark) => symbols.has(mark));
  };
  if (alphabet.length < 30 || ![0, 1, 2, -2, -1].every(isFree)) return undefined;
  return characterReader(text, lines, symbolSpelling(alphabet), 'tokens');
}
