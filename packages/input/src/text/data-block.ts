// The one rule for which lines are data. A reader says of each line whether it can be a value, and:
//
// - One that can is a value, wherever it stands, unless the row itself shows that it is a summary.
// - One that cannot is set aside, if it stands before or after all values and is not one of several alike.
// - Anything else is an error.
import type { Batch, LinesRead, SetAside } from '@prng/tests';
import { Batcher, lineError } from '../batches.js';

const MOST_LISTED = 100;

/** A banner, a footer or a summary has no more lines. */
const MOST_LINES = 60;
const MOST_SUMMARY_ROWS = 20;

/** So many lines that begin with a number are rows of another form. */
const FEWEST_OTHER_ROWS = 3;

/** Fewer values may add up to the next by chance. */
const FEWEST_SUMMED = 5;

/** A row at the end that has been taken as data for now. */
interface LastRow {
  line: number;
  text: string;
  /** How many values came before it. */
  start: number;
  label: string;
}

function quoted(lines: string[]): string {
  const all = lines.map((line) => `"${line.trim().slice(0, 60)}"`);
  return (all.length > 6 ? [...all.slice(0, 5), `${all.length - 5} more`] : all).join(', ');
}

export class DataBlock {
  readonly batcher = new Batcher();
  /** How many lines have held values. */
  rows = 0;
  /** What the user is told, once the text has ended. */
  readonly remarks: string[] = [];
  readonly #setAside: SetAside[] = [];
  readonly #counts = new Map<string, number>();
  readonly #quoted = { title: [] as string[], summary: [] as string[], footer: [] as string[] };
  /** The lines since the last value that cannot be values, and the error that the first is if one follows. */
  #others: string[] = [];
  #error: unknown;
  /** The latest row, if nothing in it says what it is. */
  #bare = { line: 0, start: 0 };
  /** The rows since the last ordinary one: those with doubtful labels, and the sure labels. */
  #doubtful: LastRow[] = [];
  #sureLabels: string[] = [];

  /** Sets a line aside that is no data in any place, such as an empty one or a comment. */
  skip(line: number, reason: string): void {
    this.#counts.set(reason, (this.#counts.get(reason) ?? 0) + 1);
    if (this.#setAside.length < MOST_LISTED + MOST_SUMMARY_ROWS)
      this.#setAside.push({ line, reason });
  }

  #quote(line: number, text: string, reason: 'title' | 'summary' | 'footer'): void {
    this.skip(line, reason);
    if (this.#quoted[reason].length <= MOST_LINES) this.#quoted[reason].push(text);
  }

  /** A line whose values have been added to the batcher, from its `start`-th on. */
  value(line: number, start: number, isBare: boolean): void {
    this.#begin();
    this.#bare.line = isBare && this.batcher.count > start ? line : 0;
    this.#bare.start = start;
    if (this.#doubtful.length > 0) this.#doubtful = [];
    if (this.#sureLabels.length > 0) this.#sureLabels = [];
  }

  #begin(): void {
    if (this.#others.length > 0 && this.rows > 0) throw this.#error;
    if (this.#others.length > 0) this.#others = [];
    this.rows++;
  }

  /** The same for a row whose label may be that of a summary. What follows it decides. */
  doubtfulValue(row: LastRow): void {
    this.#begin();
    this.#bare = { line: row.line, start: row.start };
    this.#doubtful = [...this.#doubtful.slice(-MOST_SUMMARY_ROWS), row];
  }

  /** A row with a label such as Total or Mean. */
  summary(line: number, text: string, label: string): void {
    if (this.#sureLabels.filter((earlier) => earlier === label).length >= FEWEST_OTHER_ROWS) {
      throw lineError(
        line,
        `several rows in a row are labelled "${label}": remove them if they are no data, or else label them otherwise`,
      );
    }
    this.#sureLabels.push(label);
    this.#quote(line, text, 'summary');
  }

  /** A line that cannot be a value, for the reason that `error` gives. */
  other(line: number, text: string, error: unknown): void {
    if (this.#others.length === 0) this.#error = error;
    const form = text.trim().replace(/\d+/g, '9');
    const isRepeated =
      /[\p{L}\d]/u.test(form) &&
      this.#others.filter((other) => other === form).length + 1 >= FEWEST_OTHER_ROWS;
    this.#others.push(form);
    const numbered = this.#others.filter((other) => /^[-+]?9(\.9)?([\s,;]|$)/.test(other));
    if (isRepeated || numbered.length >= FEWEST_OTHER_ROWS || this.#others.length > MOST_LINES)
      throw this.#error;
    this.#quote(line, text, this.rows === 0 ? 'title' : 'footer');
  }

  /** Doubtful labels are a summary's if they all differ, and stand with another label. */
  #dropSummaries(): void {
    const labels = [...this.#sureLabels, ...this.#doubtful.map(({ label }) => label)];
    const areSummaries =
      labels.length > 1 &&
      new Set(labels).size === labels.length &&
      this.#doubtful.length <= MOST_SUMMARY_ROWS;
    if (!areSummaries || this.#doubtful.length === 0) return;
    this.batcher.truncate(this.#doubtful[0].start);
    for (const { line, text } of this.#doubtful) this.#quote(line, text, 'summary');
    this.rows -= this.#doubtful.length;
    this.#bare.line = 0;
  }

  /** The last row, if it has no label and is the sum of those above. A value must also be too large to be one of them. */
  #dropSum(areCounts: boolean): void {
    const { line, start } = this.#bare;
    if (line === 0 || this.rows <= (areCounts ? 2 : FEWEST_SUMMED)) return;
    const { last, before } = this.batcher.split(this.batcher.count - start);
    const sum = last.reduce((a, b) => a + b, 0);
    const isFar = areCounts || last.every((value) => Math.abs(value) > 2 * before.largest);
    if (!isFar || Math.abs(sum - before.sum) > 1e-9 * Math.abs(sum)) return;
    this.batcher.truncate(start);
    this.#quote(line, last.join(' '), 'summary');
    this.rows--;
  }

  /** Says that the text has ended, and gives the last batches. Throws if it had no value. */
  finish(areCounts = false): Batch[] {
    if (this.rows === 0)
      throw this.#error ?? new RangeError('it holds only comments and empty lines');
    this.#dropSummaries();
    this.#dropSum(areCounts);
    const { title, summary, footer } = this.#quoted;
    const counted = ['empty', 'comment'].flatMap((reason) => {
      const count = this.#counts.get(reason);
      return count ? `${count.toLocaleString('en')} ${reason} line${count > 1 ? 's' : ''}` : [];
    });
    if (title.length > 0) this.remarks.push(`Passed over before the data: ${quoted(title)}.`);
    if (summary.length > 0) this.remarks.push(`Passed over as a summary: ${quoted(summary)}.`);
    if (footer.length > 0) this.remarks.push(`Passed over after the data: ${quoted(footer)}.`);
    if (counted.length > 0) this.remarks.push(`Skipped ${counted.join(' and ')}.`);
    return this.batcher.finish();
  }

  /** `values` is their number, which only the reader knows how to count. */
  linesRead(values: number): LinesRead {
    const setAside = [...this.#setAside].sort((a, b) => a.line - b.line).slice(0, MOST_LISTED);
    const all = [...this.#counts.values()].reduce((a, b) => a + b, 0);
    return { values, setAside, moreSetAside: all - setAside.length };
  }
}
