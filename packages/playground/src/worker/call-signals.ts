// A worker that is stuck in the visitor's code can say nothing. So it says beforehand which call it
// makes, and afterwards that it has returned, and the page sees when that takes long.
import type { SourceOptions } from '@prng/verdict';
import type { Send } from '../messages.js';

/** Calls that follow each other at once are announced only this often. */
const SIGNAL_MS = 200;

export type CallSignals = Required<Pick<SourceOptions, 'guard' | 'onCall'>>;

export function callSignals(send: Send): CallSignals {
  let call: string | undefined;
  let running = 0;
  /** When the page was last told of a call, unless it has since been told of its return. */
  let announcedAt: number | undefined;

  function announce(): void {
    announcedAt = Date.now();
    send({ type: 'calling', call });
  }

  function announceReturn(): void {
    if (running > 0 || announcedAt === undefined) return;
    announcedAt = undefined;
    send({ type: 'returned' });
  }

  function leave(): void {
    running--;
    // The library makes the next call of a run at once, and awaits something before any long work of its own.
    queueMicrotask(announceReturn);
  }

  return {
    onCall(next) {
      if (next === call) return;
      call = next;
      if (announcedAt !== undefined) announce();
    },
    guard(calls) {
      running++;
      if (announcedAt === undefined || Date.now() > announcedAt + SIGNAL_MS) announce();
      let result: ReturnType<typeof calls> | undefined;
      try {
        result = calls();
        return result;
      } finally {
        if (result instanceof Promise) result.then(leave, leave);
        else leave();
      }
    },
  };
}
