// What kind of data there is. With the battery, it picks the schedule.
import type { Seek, Stream } from './stream.js';

/** Values that come in order. */
interface Ordered extends Pick<Stream, 'scale' | 'storedBits' | 'symbols' | 'length'> {
  /** About how many times as long a value takes as on SIMD. */
  cost: number;
  isFinite: boolean;
  /** Whether to read to the end whatever the tests need, so that no bad value goes unseen. */
  isChecked: boolean;
}

/** They can be read once. */
export interface SequentialData extends Ordered {
  kind: 'sequential';
}

/** They can also be opened at any position. */
export interface SeekableData extends Ordered {
  kind: 'seekable';
  seek: Seek;
}

/** Pairs of a value and how often it came. */
export interface CountsData {
  kind: 'counts';
}

export type OrderedData = Readonly<SequentialData | SeekableData>;

export type Data = OrderedData | Readonly<CountsData>;
