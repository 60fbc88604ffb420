import { EventEmitter } from 'node:events';
import { expect, test, vi } from 'vitest';
import { runInOrder } from '../src/searching/in-order.js';
import { Threads } from '../src/threads.js';

// The real pool does this in about one early stop in twenty, too seldom to test.
vi.mock('piscina', () => ({
  Piscina: class extends EventEmitter {
    run = async ({ slice }) => slice;
    destroy = async () => this.emit('error', new Error('Unexpected message from Worker'));
  },
}));

test('a result that arrives while the pool closes does not fail the work', async () => {
  const accepted = [];
  const accept = (slice) => accepted.push(slice) === 3;
  const threads = new Threads(2);
  await runInOrder(100, 16, (slice) => threads.run({ search: {}, slice }), accept);
  await threads.close();
  expect(accepted).toEqual([0, 1, 2]);
});
