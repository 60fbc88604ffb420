// Runs one case, so that no other shapes what the engine compiles. Prints a sample a line.
import { Bench } from 'tinybench';
import { LOOPS } from './loops/all.js';
import { slowestAndQuickestOffset } from './offsets.js';
import { ONE_OFFS } from './one-offs.js';

const [kind, name] = process.argv.slice(2);

if (kind === 'once') {
  console.log(ONE_OFFS[name as keyof typeof ONE_OFFS]());
} else if (kind === 'offsets') {
  console.log(slowestAndQuickestOffset().join('\n'));
} else {
  const { items, prepare, run } = await LOOPS[name]();
  let consumed = 0;
  const consume = () => {
    consumed += run();
  };
  const bench = new Bench({
    time: 400,
    iterations: 5,
    warmupTime: 300,
    warmupIterations: 3,
    throws: true,
  });
  const [{ result }] = bench.add(name, consume, { beforeEach: prepare }).runSync();
  if (result.state !== 'completed' || Number.isNaN(consumed)) throw new Error(`${name} failed`);
  console.log(result.latency.min / 1000 / items);
}
