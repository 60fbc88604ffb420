/** Enough tasks under way that one slow slice does not leave threads idle. */
export const TASKS_PER_THREAD = 8;

/**
 * Starts numbered tasks, up to `ahead` at a time, and hands their results to `accept` in order,
 * whichever ends first. It stops when `accept` returns true.
 */
export async function runInOrder<Result>(
  tasks: number,
  ahead: number,
  start: (index: number) => Promise<Result>,
  accept: (result: Result) => boolean,
): Promise<void> {
  const underWay: Promise<Result>[] = [];
  for (let index = 0, started = 0; index < tasks; index++) {
    while (started < Math.min(tasks, index + ahead)) {
      const result = start(started++);
      // Tasks that are no longer wanted fail when their threads stop. The others are awaited below.
      result.catch(() => {});
      underWay.push(result);
    }
    if (accept(await (underWay.shift() as Promise<Result>))) return;
  }
}
