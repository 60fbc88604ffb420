// Text in which every word is a value: lists, dieharder's format, strings of bits and JSON arrays.
import { lineError, type Reader } from './batches.js';
import { isBlank, scan, type Text, titleRemark } from './lines.js';
import { spellingOf } from './numerals.js';

/** Numbers apart by spaces, commas or semicolons or, if `wholeLines`, one on each line. */
export function listReader({ head, chunks }: Text, skipped: number, wholeLines: boolean): Reader {
  const data = head.slice(skipped).filter((line) => !isBlank(line));
  // Semicolons leave the comma free to be a decimal mark.
  const separators = data.some((line) => /\d;\s*\d+,\d/.test(line)) ? ';' : ',;';
  // Two separators in a row leave out a value, which must not go unnoticed.
  const words = wholeLines
    ? /[^\s#](?:[^\n#]*[^\s#])?|#\S+/
    : new RegExp(`[${separators}][ \\t]*[${separators}](?=.*\\d)|[^\\s${separators}]+`);
  const clean = (word: string) => word.replace(/[,;\t]+$/, '');
  const spelling = spellingOf(
    data
      .flatMap((line) => line.match(new RegExp(words, 'g')) ?? [])
      .slice(0, 2000)
      .map(clean),
  );
  return {
    batches: scan(chunks, { words, cuts: /[\s,;]/, skipped }, (word, line, batcher) => {
      const text = wholeLines ? clean(word) : word;
      if (text !== '') batcher.add(spelling.parse(/^[,;]/.test(text) ? '' : text, line), line);
    }),
    description: `a list of numbers${spelling.description}`,
    remarks: titleRemark(head.slice(0, skipped)),
  };
}

export function bitsReader({ head, chunks }: Text, skipped: number): Reader {
  return {
    batches: scan(chunks, { words: /[^\s,]/, cuts: /./s, skipped }, (symbol, line, batcher) => {
      if (symbol !== '0' && symbol !== '1') throw lineError(line, `"${symbol}" is not a bit`);
      batcher.add(Number(symbol), line);
    }),
    description: 'ASCII bits',
    remarks: titleRemark(head.slice(0, skipped)),
  };
}

export function dieharderReader(text: Text): Reader {
  const field = (name: string) => {
    const index = text.head.findIndex((line) => line.trimStart().startsWith(`${name}:`));
    if (index < 0) throw new RangeError(`dieharder's format needs a line "${name}: ..."`);
    return { line: index + 1, value: text.head[index].split(':')[1].trim() };
  };
  const [type, count, numbit] = ['type', 'count', 'numbit'].map(field);
  if (type.value !== 'd') throw lineError(type.line, `only "type: d" is read, not "${type.value}"`);
  for (const { line, value } of [count, numbit])
    if (!/^\d+$/.test(value)) throw lineError(line, `"${value}" is not a whole number`);
  const storedBits = Number(numbit.value);
  const list = listReader(text, Math.max(type.line, count.line, numbit.line), false);
  const remarks: string[] = [];
  async function* batches() {
    let read = 0;
    for await (const batch of list.batches) {
      const wide = Array.prototype.findIndex.call(
        batch.values,
        (value) => value >= 2 ** storedBits,
      );
      if (wide >= 0)
        throw lineError(
          batch.lines?.[wide] as number,
          `${batch.values[wide]} has more than the ${storedBits} bits of "numbit"`,
        );
      read += batch.values.length;
      yield batch;
    }
    if (read !== Number(count.value))
      remarks.push(`The file says "count: ${count.value}", but holds ${read} values.`);
  }
  return { batches: batches(), description: "dieharder's text format", storedBits, remarks };
}
