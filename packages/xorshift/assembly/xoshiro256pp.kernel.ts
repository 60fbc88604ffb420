import { xoshiro } from './xoshiro';

export function words(count: i32, state: i32): void {
  inline.always(xoshiro<u64>(count, state, false));
}

/** `floatStep` is 2^-53. It is an argument, since V8 would build a constant anew in every round. */
export function floats(count: i32, state: i32, floatStep: f64): void {
  inline.always(xoshiro<u64>(count, state, false, true, floatStep));
}
