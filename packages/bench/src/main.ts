// With no arguments, measures everything and rewrites the tables in the docs.
// With some, measures and prints only the rows or sections whose names contain one of them.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { newestNode } from './cases/installs.js';
import { thisNode } from './cases/javascript.js';
import { versionsOfPeers } from './cases/versions.js';
import { GROWTH } from './growth.js';
import { FIRST_CHOICE } from './loops/ours.js';
import { FIRST_CHOICE_ARRAYS, NAMED_ARRAYS, OTHER_ARRAYS } from './rows/arrays.js';
import { callsOn, LARGE_STATES } from './rows/calls.js';
import { COMMANDS, PROOFS } from './rows/jobs.js';
import { GROWTH_HEAD, growthLine, ROW_HEAD, rowLine } from './tables.js';

const PAGE = new URL('../../../docs/benchmarks.md', import.meta.url);
const MARKER = '<!-- `npm run bench` writes everything below this line. -->';

const SECTIONS = {
  [`Arrays from the first choice, ${FIRST_CHOICE}, per value`]: FIRST_CHOICE_ARRAYS,
  'Arrays from other generators, per 32-bit word or per float': OTHER_ARRAYS,
  'Single calls': callsOn(thisNode),
  'The same calls on the newest Node': callsOn(newestNode),
  'Large states': LARGE_STATES,
  'Proofs and searches': PROOFS,
  'Tests and commands': COMMANDS,
  'Every named generator': NAMED_ARRAYS,
};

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
  emit('', versionsOfPeers());
  const [introduction] = readFileSync(PAGE, 'utf8').split(MARKER);
  writeFileSync(PAGE, `${introduction}${MARKER}\n\n${lines.join('\n')}\n`);
}
