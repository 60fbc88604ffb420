// Reading large files of dice, beside awk, which only adds them up. One cheap test runs, so that reading is the work.
import { inTurns } from '../cases/commands.js';
import { type Row, row } from './row.js';

/** Ten million lines of an expression in `face` and the line's number `n`. */
const make = (file: string, title: string, line: string) =>
  `node -e "fs.writeFileSync('${file}', '${title}'); for (let n = 0; n < 1e7; ) fs.appendFileSync('${file}', Array.from({ length: 1e4 }, () => { const face = 1 + Math.floor(6 * Math.random()); n++; return ${line} + '\\n'; }).join(''))"`;

function reading(work: string, flags: string, sum: string, preparation: string): Row {
  const lines = [
    { label: 'ours', line: `prng test ${flags} --only frequency --threads 1` },
    { label: 'awk, only adding them', line: `awk ${sum}` },
  ];
  const [ours, awk] = inTurns(lines, 3, preparation);
  return row(work, ours.processorTime, awk.processorTime);
}

export const READING: Row[] = [
  reading(
    'reading a plain list, CPU time',
    '--input list.txt',
    "'{ sum += $1 } END { print sum }' list.txt",
    make('list.txt', '', 'face'),
  ),
  reading(
    'reading a CSV of three columns, CPU time',
    '--input table.csv --column roll',
    "-F, '{ sum += $3 } END { print sum }' table.csv",
    make('table.csv', 'n,player,roll\\n', "n + ',Ann,' + face"),
  ),
];
