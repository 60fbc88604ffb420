// Every piece of text goes through `visible` here, since any of it may hold a user's words.
import { isatty } from 'node:tty';
import { visible } from '@prng/verdict/text';

const WIDTH = 80;
const COLOURS = { bold: 1, pass: 32, suspect: 33, fail: 31, skipped: 2 };
const ESCAPE = '\x1b';

export type Style = keyof typeof COLOURS;

/** A table's cell: plain text, or text in a style. */
export type Cell = string | { text: string; style: Style };

function paint(style: Style, text: string): string {
  const wanted = !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isatty(1);
  return wanted ? `${ESCAPE}[${COLOURS[style]}m${text}${ESCAPE}[0m` : text;
}

/** The spaces at which a line may break. Figures such as "2^31 - 1" and "15 planes" stay whole. */
const BREAKS = /(?<! [-+=]|\d) (?![-+=] )|(?<=\d) (?![-+=] |planes)/;

/** Breaks `text` into lines that fit the terminal. `lead` starts the first, and indents the rest. */
export function wrap(text: string, lead = ''): string[] {
  const lines: string[] = [];
  let line = '';
  // An equation is kept whole, unless no line could hold it.
  const words = visible(text)
    .split(BREAKS)
    .flatMap((word) => (lead.length + word.length > WIDTH ? word.split(/ (?=[-+=] )/) : word));
  for (const word of words) {
    if (line && `${lead}${line} ${word}`.length > WIDTH) {
      lines.push(line);
      line = word;
    } else {
      line = line ? `${line} ${word}` : word;
    }
  }
  return [...lines, line].map((content, i) => (i ? ' '.repeat(lead.length) : lead) + content);
}

/** Wraps a label and its text, and gives the label a style. */
export function labelled(style: Style, label: string, text: string): string[] {
  const [first, ...rest] = wrap(`${label} ${text}`);
  const end = visible(label).length;
  return [paint(style, first.slice(0, end)) + first.slice(end), ...rest];
}

const textOf = (cell: Cell = '') => visible(typeof cell === 'string' ? cell : cell.text);

/** Aligns the rows. `alignment` has an `l` or an `r` for each column. */
export function table(alignment: string, rows: Cell[][], indent = '  '): string[] {
  const widths = [...alignment].map((_, i) =>
    // A row of one cell is a title, which may run across the columns.
    rows.reduce((most, row) => (row.length > 1 ? Math.max(most, textOf(row[i]).length) : most), 0),
  );
  return rows.map((row) => {
    const cells = row.map((cell, i) => {
      const text = textOf(cell);
      const padding = ' '.repeat(Math.max(0, widths[i] - text.length));
      const shown = typeof cell === 'string' ? text : paint(cell.style, text);
      return alignment[i] === 'r' ? padding + shown : shown + padding;
    });
    return (indent + cells.join('  ')).trimEnd();
  });
}

export const title = (text: string): string[] => wrap(text).map((line) => paint('bold', line));

export const heading = (text: string): string[] => ['', ...title(text)];
