// The head of a text without the lines that look like a banner or a footer, so that those do not mislead
// the choice of a format. No line is dropped by this guess: the reader then sees them all.
import { isMissing, looksNumeric } from '../spelling/numerals.js';
import { isBlank, type Text } from './lines.js';

/** A banner or a footer has no more lines. */
const MOST_LINES = 60;

const FENCE = /^\s*(```|~~~)/;
const SUMMARY =
  /^\W*((grand|sub) ?)?(totals?|sum|mean|average|avg|median|count|min|max|st\.? ?dev|std)\b/i;
/** Only these mark a summary from a later cell, where "Max" may be a name. */
const TOTAL = /^\W*((grand|sub) ?)?(totals?|sum|mean|average)\W*$/i;

/** A quoted cell goes on in the next line, so neither line shows what its row is. */
const OPENS_CELL = /^([^"]*[,;|\t])?"[^",;|\t][^"]*$/;

const cellsOf = (line: string) =>
  (line.match(/[,;|\t]/.test(line) ? /[^,;|\t]+/g : /\S+/g) ?? [])
    .map((cell) => cell.trim())
    .filter(Boolean);

/** A function that tells prose from data, by what these lines of data are made of. */
function proseTeller(lines: string[]): (line: string) => boolean {
  const cells = lines.flatMap(cellsOf);
  const counts = new Map<string, number>();
  for (const cell of cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const isFigure = (cell: string) =>
    /^[("'[]?[-+−]?\.?\d|^[\da-f]+$/i.test(cell) || looksNumeric(cell) || isMissing(cell);
  // Where the data are words or strings of symbols, so is whatever has only their characters.
  const words = cells.filter((cell) => !isFigure(cell));
  const alphabet = new Set(words.length > 0.6 * cells.length ? `${words.join('')}=` : '');
  const areWords = alphabet.size > 0 && 5 * counts.size < cells.length;
  const isForeign = (cell: string) =>
    !isFigure(cell) &&
    (counts.get(cell) ?? 0) < 3 &&
    !(areWords
      ? /^[\p{L}\d_"' -]*[\p{L}\d"']$/u.test(cell)
      : [...cell].every((mark) => alphabet.has(mark)));
  const usual = Math.max(...lines.map((line) => cellsOf(line).filter(isForeign).length));
  const widest = Math.max(...lines.map((line) => cellsOf(line).length));
  return (line) => {
    const own = cellsOf(line);
    const foreign = own.filter(isForeign).length;
    const label = SUMMARY.test(line) ? own[0] : own.find((cell) => TOTAL.test(cell));
    if (label && !counts.has(label) && own.length > 1) return true;
    if (areWords && own.length > widest && own.every((cell) => !counts.has(cell))) return true;
    return foreign === own.length || (foreign > usual && (isForeign(own[0]) || foreign > 1));
  };
}

const shapeOf = (line: string) =>
  line
    .trim()
    .replace(/[-+]?[\w.]+/g, '9')
    .replace(/\s+/g, ' ')
    .replace(/(9[^9]+)\1+/g, '$1');

/** The lines before the data, but for the last ones in words, which may be its titles. A date in a banner does not end it. */
function bannerOf(head: string[], body: string[], isProse: (line: string) => boolean): number[] {
  const shapes = new Set(body.map(shapeOf));
  const filled = [...head.slice(0, MOST_LINES).keys()].filter((at) => !isBlank(head[at]));
  const beginsTable = (line: string) =>
    OPENS_CELL.test(line) || (!isProse(line) && shapes.has(shapeOf(line)));
  const start = filled.findIndex((at) => beginsTable(head[at]));
  const before = filled.slice(0, Math.max(0, start));
  while (before.length > 0 && !isProse(head[before[before.length - 1]])) before.pop();
  if (2 * before.filter((at) => isProse(head[at])).length <= before.length) return [];
  const lastFigures = before.reduce((last, at) => (isProse(head[at]) ? last : at), -1);
  return before.filter((at) => at <= lastFigures || !/[\p{L}\d]/u.test(head[at]));
}

function footerStart(lines: string[], isProse: (line: string) => boolean): number {
  const fence = lines.findIndex((line, at) => at >= lines.length - MOST_LINES && FENCE.test(line));
  let start = fence >= 0 ? fence : lines.length;
  while (
    start > Math.max(1, lines.length - MOST_LINES) &&
    (isBlank(lines[start - 1]) || isProse(lines[start - 1]))
  )
    start--;
  return lines.slice(start).every(isBlank) ? lines.length : start;
}

/** The same text, whose head has no footer, and has empty lines for its banner. */
export function withLikelyBody(text: Text): Text {
  const filled = text.head.filter((line) => !isBlank(line));
  const body = filled
    .slice(filled.length >> 2, Math.ceil(0.75 * filled.length))
    .slice(0, 500)
    .map((line) => line.slice(0, 2000));
  const fence = text.head.slice(0, MOST_LINES).findIndex((line) => FENCE.test(line));
  if (body.length === 0) return text;
  const teller = proseTeller(body);
  // Within a fence, only a summary is not data.
  const isProse = (line: string) =>
    (fence < 0 || SUMMARY.test(line)) && line.length < 400 && teller(line);
  const banner = new Set(
    fence >= 0 ? text.head.slice(0, fence + 1).keys() : bannerOf(text.head, body, isProse),
  );
  const blanked = text.head.map((line, at) => (banner.has(at) ? '' : line));
  const head = text.isWhole ? blanked.slice(0, footerStart(blanked, isProse)) : blanked;
  return { ...text, head };
}
