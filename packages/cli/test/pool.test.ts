import { EventEmitter } from 'node:events';
import { expect, test, vi } from 'vitest';
import { runInOrder } from '../src/threads.js';

// The real pool does this in about one early stop in twenty, too seldom to test.
vi.mock('piscina', () => ({
  Piscina: class extends EventEmitter {
    run = async ([, slice]) => slice;
    destroy = async () => this.emit('error', new Error('Unexpected message from Worker'));
  },
}));

test('a result that arrives while the pool closes does not fail the work', async () => {
  const accepted = [];
  const accept = (slice) => accepted.push(slice) === 3;
  await runInOrder(
    { jobs: [], tasks: 100, taskAt: (index) => [0, index], accept, keepResponsive: true },
    2,
  );
  expect(accepted).toEqual([0, 1, 2]);
});
