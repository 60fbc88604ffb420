// What data is meant to be may show only in its first batch, which is therefore read while it is opened.
import type { RunOptions } from '@prng/tests';

export interface LookedAhead<Item> {
  /** `undefined` if there is none, or if the signal or the time came before it. */
  first: Item | undefined;
  /** From the first on. */
  all: AsyncIterable<Item>;
}

export async function lookAhead<Item>(
  items: AsyncIterable<Item>,
  { signal, time }: Pick<RunOptions, 'signal' | 'time'>,
): Promise<LookedAhead<Item>> {
  signal?.throwIfAborted();
  const iterator = items[Symbol.asyncIterator]();
  const coming = iterator.next();
  async function* all() {
    try {
      for (let item = await coming; !item.done; item = await iterator.next()) yield item.value;
    } finally {
      iterator.return?.().catch(() => {});
    }
  }

  // A pipe may stall.
  let stop = () => {};
  const stopped = new Promise<void>((resolve) => {
    stop = resolve;
  });
  const timer = time === undefined ? undefined : setTimeout(stop, 1000 * time);
  signal?.addEventListener('abort', stop);
  try {
    const first = await Promise.race([coming, stopped]);
    return { first: first && !first.done ? first.value : undefined, all: all() };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}
