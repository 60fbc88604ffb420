// Puts the rows of a table to the rule for the block of data. Lists of items and counts are such rows too.
import { isErrorValue } from '@prng/tests/internal';
import { type Batcher, lineError } from '../batches.js';
import { looksNumeric } from '../spelling/numerals.js';
import { DataBlock } from '../text/data-block.js';
import { isRule, labelKind } from '../text/labels.js';
import { isComment } from '../text/lines.js';

/** A label in so large a share of the rows names a kind of row, and no summary. */
const ORDINARY_SHARE = 0.2;

/** What the head shows of a table. */
export interface TableShape {
  /** Its rows of data. */
  body: string[][];
  /** The line of its last row of titles, or 0. */
  lastTitle: number;
  /** The cells of that row. */
  titles?: string[];
}

export interface RowFormat {
  /** Adds the values of a row, and says whether it had any. It throws at a cell that is no value. */
  take(cells: string[], line: number, batcher: Batcher): boolean;
  /** Whether a row that was refused is plainly no data, as against a damaged one. */
  isProse(cells: string[]): boolean;
  /** Whether this cell is one of the values, and so no label. */
  isValue(cell: string, column: number): boolean;
}

export class TableBlock extends DataBlock {
  readonly #shape: TableShape;
  readonly #format: RowFormat;
  readonly #ordinary = new Set<string>();
  readonly #holdsNumbers: boolean[];

  constructor(shape: TableShape, format: RowFormat) {
    super();
    this.#shape = shape;
    this.#format = format;
    const { body } = shape;
    const labels = body.flatMap((cells) => cells.filter(labelKind));
    for (const label of new Set(labels)) {
      const count = labels.filter((other) => other === label).length;
      if (count > Math.max(2, ORDINARY_SHARE * body.length)) this.#ordinary.add(label);
    }
    this.#holdsNumbers = (body[0] ?? []).map(
      (_, i) => 2 * body.filter((cells) => looksNumeric(cells[i] ?? '')).length > body.length,
    );
  }

  #labelIn(cells: string[]): { label: string; isSure: boolean } | undefined {
    let found: { label: string; isSure: boolean } | undefined;
    for (let i = 0; i < cells.length; i++) {
      const label = cells[i];
      // Most cells are numbers, and need no closer look.
      const kind = label >= ':' || label < '0' ? labelKind(label) : undefined;
      if (!kind || this.#ordinary.has(label) || this.#format.isValue(label, i)) continue;
      // No row of data has a word in a column of numbers.
      if (kind === 'sure' || this.#holdsNumbers[i]) return { label, isSure: true };
      found = { label, isSure: false };
    }
    return found;
  }

  /** One number beside a word may be a setting, such as "seed,42". Several in their columns are data. */
  #isLikeBody(cells: string[]): boolean {
    const numbers = cells.filter((_, i) => this.#holdsNumbers[i]);
    const isAsWide = cells.length === this.#holdsNumbers.length;
    return isAsWide && numbers.length > 1 && numbers.every(looksNumeric);
  }

  #isBare(cells: string[]): boolean {
    return cells.every((cell, i) => cell === '' || this.#format.isValue(cell, i));
  }

  /** A row that is neither empty nor a comment. `delimiter` is for quoting it. */
  row(cells: string[], line: number, delimiter: string): void {
    const { lastTitle } = this.#shape;
    if (line <= lastTitle) {
      const error = lineError(line, `the row stands above the titles of line ${lastTitle}`);
      this.#setAside(cells, line, delimiter, error, line === lastTitle || !this.#isLikeBody(cells));
      return;
    }
    const labelled = this.#labelIn(cells);
    if (labelled?.isSure && this.rows > 0) {
      this.summary(line, cells.join(delimiter), labelled.label);
      return;
    }
    const start = this.batcher.count;
    let hasValues: boolean;
    try {
      hasValues = this.#format.take(cells, line, this.batcher);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.batcher.truncate(start);
      this.#setAside(cells, line, delimiter, error, this.#format.isProse(cells));
      return;
    }
    if (!hasValues) this.skip(line, 'no value in the column');
    else if (labelled)
      this.doubtfulValue({ line, start, label: labelled.label, text: cells.join(delimiter) });
    else this.value(line, start, this.#isBare(cells));
  }

  #setAside(
    cells: string[],
    line: number,
    delimiter: string,
    error: unknown,
    isProse: boolean,
  ): void {
    const text = cells.join(delimiter);
    // Files that were joined repeat their titles.
    const repeatsTitles = this.rows > 0 && text === this.#shape.titles?.join(delimiter);
    if (isRule(cells.join(' '))) this.skip(line, 'rule');
    else if (repeatsTitles) this.skip(line, 'title');
    else if (isComment(text) && !isErrorValue(cells[0])) this.skip(line, 'comment');
    else if (isProse) this.other(line, text, error);
    else throw error;
  }
}
