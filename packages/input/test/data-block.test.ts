// The one rule for which lines are data: each is a value or is set aside, and the two add up to the file.

import { workbook } from '@prng/test-kit/workbooks';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contentsOf, read, valuesOf } from './reading.js';
import { rows } from './writers.js';

const dice = valuesOf('dice', 1, 300);
const sumOf = (values) => values.reduce((sum, value) => sum + value, 0);
const numbered = rows(dice, (face, i) => `${i + 1},${face}`);

describe('a decorated file', () => {
  const delimited = (mark) => (cells) => cells.join(mark);
  const LAYOUTS = {
    list: (cells) => cells.at(-1),
    commas: delimited(','),
    semicolons: delimited(';'),
    tabs: delimited('\t'),
    quoted: (cells) => cells.map((cell) => `"${cell}"`).join(','),
    markdown: (cells) => `| ${cells.join(' | ')} |`,
  };
  const some = (...lines) => fc.subarray(lines);
  const plans = fc.record({
    kind: fc.constantFrom('dice', 'reals', 'words', 'coins'),
    seed: fc.nat(),
    count: fc.integer({ min: 20, max: 150 }),
    layout: fc.constantFrom(...Object.keys(LAYOUTS)),
    banner: some('Game night', '=====', '2026-03-01 10:00', '# by the logger', ''),
    hasUnits: fc.boolean(),
    labels: fc.array(fc.constantFrom('red', 'blue', 'Max', 'N', 'last die', 'Mean Joe', ''), {
      minLength: 1,
      maxLength: 2,
    }),
    lateRows: fc.integer({ min: 3, max: 19 }),
    gaps: fc.array(fc.tuple(fc.nat(19), fc.constantFrom('', '# a pause')), { maxLength: 3 }),
    summaries: some('Total', 'Mean', 'SD'),
    footer: some('', 'done', 'That was all for tonight'),
    ending: fc.constantFrom('\n', '\r\n'),
    hasMark: fc.boolean(),
    piece: fc.constantFrom(7, 4096),
  });

  function fileOf(plan) {
    const { kind, seed, count, layout, labels, lateRows } = plan;
    const values = valuesOf(kind, seed, count);
    const row = LAYOUTS[layout];
    const isTable = layout !== 'list';
    const labelAt = (i) => (i < count - lateRows ? labels[0] : labels.at(-1));
    const body = values.map((value, i) => row([i + 1, labelAt(i), value]));
    for (const [place, line] of plan.gaps) body.splice(place, 0, line);
    const total = sumOf(values);
    const lines = [
      ...plan.banner,
      row(['n', 'who', 'value']),
      ...(layout === 'markdown' ? ['|---|---|---|'] : []),
      ...(isTable && plan.hasUnits ? [row(['(no.)', '(name)', '(pips)'])] : []),
      ...body,
      ...plan.summaries.map((label) => (isTable ? row(['', label, total]) : `${label}: ${total}`)),
      ...plan.footer,
    ];
    const text = `${plan.hasMark ? '\uFEFF' : ''}${lines.join(plan.ending)}${plan.ending}`;
    return { values, lines, text, options: isTable ? { column: 'value' } : {} };
  }

  test('gives exactly its values and accounts for every line, or else an error', async () => {
    const RUNS = 200;
    let refusals = 0;
    const property = fc.asyncProperty(plans, async (plan) => {
      const { values, lines, text, options } = fileOf(plan);
      const got = await contentsOf(text, options, plan.piece).catch((error) => {
        if (!(error instanceof RangeError)) throw error;
        refusals++;
      });
      if (!got) return;
      expect(got.values).toEqual(values);
      expect(got.read.values).toBe(values.length);
      expect(got.read.setAside.length).toBe(lines.length - values.length);
    });
    await fc.assert(property, { numRuns: RUNS, seed: 1 });
    // A reader that refused everything would keep the law too.
    expect(refusals).toBeLessThan(RUNS / 10);
  });
});

describe('a row that can be a value', () => {
  test('is one, whatever its label: the last rows of a loaded die are not a footer', async () => {
    const late = rows(Array(59).fill(6), () => 'B,spare die,6');
    const text = `set,die,result\n${rows(dice, (face) => `A,red,${face}`)}\n${late}\n`;
    const report = await read(text, { column: 'result' });
    expect(report.read.values).toBe(359);
    expect(report.verdict).toBe('fail');
  });

  test.each([
    ['a player called Max', '301,4,Max', [4]],
    ['a last value that is no sum', '301,6,', [6]],
  ])('stays for %s', async (_name, row, more) => {
    const text = `n,value,who\n${rows(dice, (face, i) => `${i + 1},${face},Ann`)}\n${row}\n`;
    expect((await contentsOf(text, { column: 'value' })).values).toEqual([...dice, ...more]);
  });

  test.each([
    ['labels', '\nMean,3.5\nSD,1.7\nN,300', [303, 304, 305]],
    ['an unlabelled sum', `,${sumOf(dice)}`, [302]],
  ])('is a summary by %s', async (_name, end, lines) => {
    const { values, read } = await contentsOf(`n,value\n${numbered}\n${end}\n`, {
      column: 'value',
    });
    expect(values).toEqual(dice);
    const summaries = read.setAside.filter(({ reason }) => reason === 'summary');
    expect(summaries.map(({ line }) => line)).toEqual(lines);
  });

  test('fails in the first row if the weights do not name it', async () => {
    const text = `n,drop\n1,legendary\n${rows(dice, (face, i) => `${i + 2},${face > 1 ? 'common' : 'rare'}`)}`;
    const { verdict, summary } = await read(text, { expect: 'weights:common=5,rare=1' });
    expect(verdict).toBe('fail');
    expect(summary.reasons[0]).toMatch(/line 2, .*legendary/);
  });

  test('may have a line break in a cell, in the first row too', async () => {
    const who = (i) => (i === 0 ? '"Ann\nSmith"' : 'Bo');
    const text = `n,who,roll\n${rows(dice, (face, i) => `${i + 1},${who(i)},${face}`)}`;
    expect((await contentsOf(text)).values).toEqual(dice);
  });

  test('is no title for standing above the titles', async () => {
    const text = `0,6\n\`\`\`\nn,value\n${numbered}\n\`\`\``;
    await expect(contentsOf(text, { column: 'value' })).rejects.toThrow(
      /line 1: .*above the titles/,
    );
  });

  test('may begin with #', async () => {
    const colours = dice.map((face) => ['#ff0000', '#00ff00', 'blue'][face % 3]);
    const options = { expect: 'weights:#ff0000=1,#00ff00=1,blue=1' };
    expect((await contentsOf(`# colours\n${colours.join('\n')}`, options)).values).toEqual(colours);
  });

  test('may have spaces between its thousands', async () => {
    const text = `id;price\n${rows(dice, (face, i) => `${i + 1};1 ${face}58,54`)}`;
    const prices = dice.map((face) => Number(`1${face}58.54`));
    expect((await contentsOf(text)).values).toEqual(prices);
  });

  test('is one in a workbook too', async () => {
    const Log = [
      ['who', 'roll'],
      ...dice.map((face, i) => [i < 250 ? 'Ann' : 'Bo', face]),
      ['Total', sumOf(dice)],
    ];
    expect((await contentsOf(workbook({ Log }))).values).toEqual(dice);
  });
});

test('the first hundred lines that are set aside are listed, and the rest counted', async () => {
  const report = await read(rows(dice, (face) => `${face}\n# thrown`));
  expect(report.read.values).toBe(300);
  expect(report.read.setAside).toHaveLength(100);
  expect(report.read.setAside[99]).toEqual({ line: 200, reason: 'comment' });
  expect(report.read.moreSetAside).toBe(200);
});

describe('a table of counts', () => {
  const counts = [158, 171, 160, 149, 180, 162];
  const table = (row) => rows(counts, (count, i) => row(i + 1, count));
  const expected = counts.map((count, i) => [i + 1, count]);
  const plain = table((face, count) => `${face},${count}`);

  test.each([
    table((face, count) => `${face}: ${count}`),
    table((face, count) => `${face} - ${count}`),
    table((face, count) => `${face}=${count}`),
    `| face | count |\n|---|---|\n${table((face, count) => `| ${face} | ${count} |`)}`,
    `Game night\n\nface,count\n(pips),(times)\n${plain}\nTotal,980`,
    `face,count\n${plain}\n,980`,
  ])('is read from %j', async (text) => {
    expect((await contentsOf(text, { counts: true })).values).toEqual(expected);
  });

  test('is pointed to where it is not stated', async () => {
    await expect(read(`face,count\n${plain}`)).rejects.toThrow(/say so with `counts`/);
  });

  test.each(['NaN', '#DIV/0!'])('never has %s as a category', async (word) => {
    const text = `red,100\n${word},100\nblue,100\ngreen,100`;
    await expect(read(text, { counts: true, battery: 'standard' })).rejects.toThrow(word);
  });
});

describe('a value far from all the others', () => {
  const withSlip = dice.with(99, 66).join('\n');

  test('is a likely slip, with its line', async () => {
    await expect(read(withSlip)).rejects.toThrow(
      /line 100: 66 .* from 1 to 6, and is likely a slip/,
    );
  });

  test('still fails a stated distribution', async () => {
    const { verdict, notes } = await read(withSlip, { expect: 'dice:1d6' });
    expect(verdict).toBe('fail');
    expect(notes.join()).toMatch(/line 100: 66 .*slip/);
  });

  test('is data if the range is declared', async () => {
    expect((await read(withSlip, { range: { min: 1, max: 66 } })).verdict).toBe('fail');
  });

  test('is none among values that crowd, and may have a long tail', async () => {
    const waits = dice.map((face, i) => (i % 50 ? face : 100)).with(99, 900);
    const { notes } = await read(waits.join('\n'), { expect: 'geometric:p=0.1' });
    expect(notes.join()).not.toMatch(/slip/);
  });
});
