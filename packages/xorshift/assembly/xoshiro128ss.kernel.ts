import { xoshiro } from './xoshiro';
import { ROUND, xoshiroLanes } from './xoshiro128-lanes';

export function words(count: i32, state: i32): void {
  if (count === ROUND) inline.always(xoshiroLanes(state, true));
  else inline.always(xoshiro<u32>(count, state, true));
}
