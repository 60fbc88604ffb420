// Times one default assertion, cold as in a test suite, in the copy of @prng/tests that a command uses.
import { createRequire } from 'node:module';

const [command, expectation] = process.argv.slice(2);
const { assertDistribution }: typeof import('@prng/tests') = createRequire(command)('@prng/tests');

const deck = Array.from({ length: 52 }, (_, card) => card);

function shuffled(): number[] {
  for (let i = deck.length - 1; i > 0; i--) {
    const j = Math.floor(Math.random() * (i + 1));
    [deck[i], deck[j]] = [deck[j], deck[i]];
  }
  return deck;
}

const SAMPLERS: Record<string, () => unknown> = {
  'dice:d6': () => 1 + Math.floor(6 * Math.random()),
  'weights:coin=95,gem=5': () => (Math.random() < 0.05 ? 'gem' : 'coin'),
  uniform: Math.random,
  normal: () => Math.sqrt(-2 * Math.log(1 - Math.random())) * Math.cos(2 * Math.PI * Math.random()),
  shuffle: shuffled,
};

const start = performance.now();
assertDistribution(SAMPLERS[expectation], expectation);
console.log((performance.now() - start) / 1000);
