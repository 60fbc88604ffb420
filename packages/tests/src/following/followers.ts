import type { Extent } from '../structure.js';
import { Follower, type Places, type Rule } from './follower.js';

/**
 * Follows any number of recurrences through one stream. Each is known by an object of the caller's.
 * @internal
 */
export class Followers<Values extends Places = Places> {
  readonly #all = new Map<object, { follower: Follower; view(values: Values): Places }>();

  /**
   * Begins to follow a rule, which is first given the `earlier` values. Those begin at the position
   * `start`. `view` gives the words of some values that the rule is about.
   */
  follow(
    recurrence: object,
    rule: Rule,
    earlier: Iterable<Values>,
    { start = 0, view = (values: Values): Places => values } = {},
  ): Extent {
    const follower = new Follower(rule, start);
    for (const values of earlier) follower.push(view(values));
    this.#all.set(recurrence, { follower, view });
    return follower.extent;
  }

  forget(recurrence: object): void {
    this.#all.delete(recurrence);
  }

  /** Takes the next values. */
  push(values: Values): void {
    for (const { follower, view } of this.#all.values()) follower.push(view(values));
  }

  /** Empty for as long as the recurrence holds, and `undefined` if it is not followed. */
  extentOf(recurrence: object): Extent | undefined {
    return this.#all.get(recurrence)?.follower.extent;
  }
}
