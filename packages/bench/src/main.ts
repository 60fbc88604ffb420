// With no arguments, measures the rows of the docs and rewrites their tables. With some, measures and
// prints the rows or sections whose names contain one of them, also those that the docs leave out.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { versionsOfPeers } from './cases/versions.js';
import { GROWTH } from './growth.js';
import { ARRAYS, CONGRUENTIAL, MORE_ARRAYS, NAMED_ARRAYS, OFFSETS } from './rows/arrays.js';
import { ASSERTIONS, ASSERTIONS_BESIDE_RELEASE } from './rows/assertions.js';
import { BATTERIES, BATTERIES_BESIDE_RELEASE } from './rows/batteries.js';
import { CALLS, LARGE_STATES, MORE_CALLS, NEWEST_CALLS } from './rows/calls.js';
import { COMMANDS, JOBS, SEARCHES } from './rows/jobs.js';
import { METHODS } from './rows/methods.js';
import { ORIGINS } from './rows/origins.js';
import { READING } from './rows/reading.js';
import { GROWTH_HEAD, growthLine, ROW_HEAD, rowLine } from './tables.js';

const PAGE = new URL('../../../docs/benchmarks.md', import.meta.url);
const MARKERS = /(<!-- `npm run bench` writes from here -->\n).*(<!-- to here\. -->)/s;

const IN_THE_DOCS = {
  'Arrays, per value': ARRAYS,
  'LCGs, per output of `fillScaled`': CONGRUENTIAL,
  'Single calls': CALLS,
  'The methods of @prng/random': METHODS,
  'Proofs and tests': JOBS,
  'Tracing a log': ORIGINS,
  'Assertions, at their default size': ASSERTIONS,
  'Reading ten million values': READING,
  'Reports and batteries': BATTERIES,
};

const ON_REQUEST = {
  'More arrays': MORE_ARRAYS,
  'More offsets in a page': OFFSETS,
  'More calls': MORE_CALLS,
  'More calls, on the newest Node': NEWEST_CALLS,
  'More on large states': LARGE_STATES,
  'More proofs and searches': SEARCHES,
  'More commands': COMMANDS,
  'More, beside an earlier release': [...ASSERTIONS_BESIDE_RELEASE, ...BATTERIES_BESIDE_RELEASE],
  'More: every named generator, per word': NAMED_ARRAYS,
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

for (const [title, rows] of Object.entries(IN_THE_DOCS)) section(title, ROW_HEAD, rows, rowLine);

if (filters.length > 0) {
  for (const [title, rows] of Object.entries(ON_REQUEST)) section(title, ROW_HEAD, rows, rowLine);
  section('More: growth', GROWTH_HEAD, GROWTH, growthLine);
} else {
  const machine = `${cpus()[0].model.trim()}, ${cpus().length} cores, ${process.platform} ${process.arch}`;
  emit('', `Measured on ${machine}, Node ${process.versions.node}.`, versionsOfPeers());
  const page = readFileSync(PAGE, 'utf8');
  writeFileSync(
    PAGE,
    page.replace(MARKERS, (_all, start, end) => `${start}${lines.join('\n')}\n\n${end}`),
  );
}
