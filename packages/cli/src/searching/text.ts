import { meaningOf, resultRows } from '@prng/verdict/text';
import type { ResultOf, SearchKind } from '../search-kinds.js';
import { table, wrap } from '../terminal/layout.js';

export function resultLines(kind: SearchKind, results: ResultOf<SearchKind>[]): string[] {
  if (results.length === 0) return [];
  const rows = resultRows(kind, results);
  const aligned = table('lrrrr', rows, '');
  // A spec is never broken, so that it can be copied. Where it is long, its figures go beneath it.
  const figures = table(
    'rrrr',
    rows.map((row) => row.slice(1)),
    '    ',
  );
  const lines = aligned.every((line) => line.length <= 80)
    ? aligned
    : figures.flatMap((line, i) => (i ? [rows[i][0], line] : [line]));
  return ['', ...lines, '', ...wrap(meaningOf(kind))];
}
