import { xoshiro } from './xoshiro';

export function plusPlus(count: i32, state: i32): void {
  inline.always(xoshiro<u64>(count, state, false));
}

export function starStar(count: i32, state: i32): void {
  inline.always(xoshiro<u64>(count, state, true));
}
