// Measures the README's comparison, for `npm run compare`. PractRand's lengths were measured apart.
import { deepReports, inspect, runBattery } from '../src/index.js';
import { bytesText } from '../src/text.js';
import { generators } from './vectors/zoo.json';
import { chunksOf, wordsOf, ZOO } from './zoo.js';

const NEVER = Number.POSITIVE_INFINITY;
const LENGTHS = [2 ** 16, 2 ** 20, 2 ** 24, 2 ** 28];

/** `deep` seeks a recurrence in up to this much, even while it tests less. */
const READ_AHEAD = 2 ** 18;

/** The first length below that which shows a recurrence on its own. */
async function recoveredAt(name) {
  for (let bytes = 512; bytes < READ_AHEAD; bytes *= 2) {
    const { structure } = await inspect(wordsOf(ZOO[name](), bytes / 4), { bits: 32 });
    if (structure.length > 0) return bytes;
  }
  return NEVER;
}

async function measure({ name, flawed, practRandLog2Bytes }) {
  let found = await recoveredAt(name);
  let rejected = NEVER;
  const reports = deepReports(chunksOf(ZOO[name]()), { bits: 32, maxBytes: LENGTHS.at(-1) });
  for await (const { steps, verdict, structure } of reports) {
    const { bytes } = steps.at(-1);
    const showsStructure = structure.length > 0 && bytes >= READ_AHEAD;
    if (verdict === 'fail' || showsStructure) found = Math.min(found, bytes);
    if (verdict === 'fail') rejected = bytes;
  }
  const { verdict } = await runBattery(chunksOf(ZOO[name]()), { battery: 'small', bits: 32 });
  const practRand = 2 ** (practRandLog2Bytes ?? NEVER);
  return { name, flawed, found, rejected, practRand, small: verdict };
}

const line = (...cells) => console.log(cells.map((cell) => String(cell).padEnd(19)).join(''));
const lengthText = (bytes) => (bytes === NEVER ? '-' : bytesText(bytes));

line('generator', 'we find something', 'we reject it', 'PractRand fails it', 'SmallCrush');
const rows = [];
for (const generator of generators) {
  const row = await measure(generator);
  rows.push(row);
  line(row.name, ...[row.found, row.rejected, row.practRand].map(lengthText), row.small);
}

for (const [kind, flawed] of [
  ['flawed', true],
  ['good', false],
]) {
  const group = rows.filter((row) => row.flawed === flawed);
  const failingSmall = group.filter(({ small }) => small === 'fail').length;
  console.log(`\nOf ${group.length} ${kind} generators, SmallCrush fails ${failingSmall}.`);
  for (const bytes of LENGTHS) {
    const count = (key) => group.filter((row) => row[key] <= bytes).length;
    line(`within ${bytesText(bytes)}`, count('found'), count('rejected'), count('practRand'));
  }
}
