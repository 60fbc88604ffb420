import { isatty } from 'node:tty';

const WIDTH = 80;
const COLOURS = { bold: 1, pass: 32, suspect: 33, fail: 31, skipped: 2 };
const ESCAPE = String.fromCharCode(27);
const COLOUR_CODE = new RegExp(`${ESCAPE}\\[\\d+m`, 'g');

export function paint(style: keyof typeof COLOURS, text: string): string {
  const wanted = !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isatty(1);
  return wanted ? `${ESCAPE}[${COLOURS[style]}m${text}${ESCAPE}[0m` : text;
}

const widthOf = (text: string) => text.replace(COLOUR_CODE, '').length;

/** Breaks `text` into lines that fit the terminal. `lead` starts the first, and indents the rest. */
export function wrap(text: string, lead = ''): string[] {
  const lines: string[] = [];
  let line = '';
  // Figures such as "2^31 - 1" and "k(2) is 25" are easier to read, and to search for, unbroken.
  for (const word of text.split(/(?<! [-+=]|\d) (?![-+=] )|(?<=\d) (?![-+=] |planes)/)) {
    if (line && widthOf(`${lead}${line} ${word}`) > WIDTH) {
      lines.push(line);
      line = word;
    } else {
      line = line ? `${line} ${word}` : word;
    }
  }
  return [...lines, line].map((content, i) => (i ? ' '.repeat(lead.length) : lead) + content);
}

/** Aligns the rows. `alignment` has an `l` or an `r` for each column. */
export function table(alignment: string, rows: string[][], indent = '  '): string[] {
  const widths = [...alignment].map((_, i) =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[i] ?? '')), 0),
  );
  return rows.map((row) => {
    const cells = row.map((cell, i) => {
      const padding = ' '.repeat(widths[i] - widthOf(cell));
      return alignment[i] === 'r' ? padding + cell : cell + padding;
    });
    return (indent + cells.join('  ')).trimEnd();
  });
}

export const heading = (text: string): string[] => ['', ...wrap(paint('bold', text))];
