// Runs one case, so that no other shapes what the engine compiles. Prints a sample a line.
import { Bench } from 'tinybench';
import { LOOPS } from './loops/all.js';
import { ONE_OFFS } from './one-offs.js';

const [kind, name] = process.argv.slice(2);

if (kind === 'once') {
  console.log(ONE_OFFS[name as keyof typeof ONE_OFFS]());
} else {
  const { items, run } = await LOOPS[name]();
  let consumed = 0;
  const bench = new Bench({
    time: 400,
    iterations: 5,
    warmupTime: 300,
    warmupIterations: 3,
    throws: true,
  });
  const [{ result }] = bench
    .add(name, () => {
      consumed += run();
    })
    .runSync();
  if (result.state !== 'completed' || Number.isNaN(consumed)) throw new Error(`${name} failed`);
  console.log(result.latency.min / 1000 / items);
}
