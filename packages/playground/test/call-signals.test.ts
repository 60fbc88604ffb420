import { report } from '@prng/verdict';
import { expect, test } from 'vitest';
import { callSignals } from '../src/worker/call-signals.js';

test.each([
  ['numbers', (draw) => (seed) => () => draw(seed)],
  ['words', (draw) => () => (draw() < 0.5 ? 'heads' : 'tails')],
  ['promises', (draw) => async () => draw()],
])(
  'code that gives %s runs only while the page has been told so, in few messages',
  async (_kind, sourceOf) => {
    const replies = [];
    let unannounced = 0;
    const draw = () => {
      if (replies.at(-1)?.type !== 'calling') unannounced++;
      return Math.random();
    };
    await report(sourceOf(draw), { limit: 20_000, ...callSignals((reply) => replies.push(reply)) });
    expect([unannounced, replies.at(-1).type]).toEqual([0, 'returned']);
    expect(replies.length).toBeLessThan(2000);
  },
);
