// Reading large files of dice, beside an earlier release. One cheap test runs, so that reading is the work.
import { besideRelease } from '../cases/commands.js';
import { type Row, row } from './row.js';

/** Ten million lines of an expression in `face` and the line's number `n`. */
const make = (file: string, title: string, line: string) =>
  `node -e "fs.writeFileSync('${file}', '${title}'); for (let n = 0; n < 1e7; ) fs.appendFileSync('${file}', Array.from({ length: 1e4 }, () => { const face = 1 + Math.floor(6 * Math.random()); n++; return ${line} + '\\n'; }).join(''))"`;

function reading(work: string, flags: string, preparation: string): Row {
  const args = `test ${flags} --only frequency --threads 1`;
  const [now, released] = besideRelease(args, 3, preparation);
  return row(work, now.processorTime, released.processorTime);
}

export const READING: Row[] = [
  reading('reading a plain list, CPU time', '--input list.txt', make('list.txt', '', 'face')),
  reading(
    'reading a CSV of three columns, CPU time',
    '--input table.csv --column roll',
    make('table.csv', 'n,player,roll\\n', "n + ',Ann,' + face"),
  ),
];
