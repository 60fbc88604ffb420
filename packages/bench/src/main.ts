// With no arguments, measures everything and rewrites the tables in the docs.
// With some, measures and prints only the rows or sections whose names contain one of them.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { GROWTH } from './growth.js';
import { SECTIONS } from './rows.js';
import { GROWTH_HEAD, growthLine, ROW_HEAD, rowLine } from './tables.js';

const PAGE = new URL('../../../docs/benchmarks.md', import.meta.url);
const MARKER = '<!-- `npm run bench` writes everything below this line. -->';

const filters = process.argv.slice(2).map((filter) => filter.toLowerCase());
const lines: string[] = [];

function emit(...more: string[]): void {
  lines.push(...more);
  console.log(more.join('\n'));
}

function section<Item extends { work: string }>(
  title: string,
  head: string[],
  items: Item[],
  measure: (item: Item) => string,
) {
  const wanted = ({ work }: Item) =>
    filters.length === 0 ||
    filters.some((filter) => `${title} ${work}`.toLowerCase().includes(filter));
  if (!items.some(wanted)) return;
  emit('', `## ${title}`, '', ...head);
  for (const item of items.filter(wanted)) emit(measure(item));
}

emit(
  `Measured on ${cpus()[0].model.trim()}, ${cpus().length} cores, ${process.platform} ${process.arch}, Node ${process.versions.node}.`,
);
for (const [title, rows] of Object.entries(SECTIONS)) section(title, ROW_HEAD, rows, rowLine);
section('Growth', GROWTH_HEAD, GROWTH, growthLine);

if (filters.length === 0) {
  const [introduction] = readFileSync(PAGE, 'utf8').split(MARKER);
  writeFileSync(PAGE, `${introduction}${MARKER}\n\n${lines.join('\n')}\n`);
}
