// The lengths of the segments into which `deep` cuts a stream of 32-bit words.

/** The usual length of a segment. */
export const SEGMENT_WORDS = 2 ** 22;

/** The first segment of each doubling may be as long as this, for the tests that need a large sample. */
const LONG_SEGMENT_WORDS = 2 ** 24;

/** From here on, a long segment costs little beside the doubling that it begins. */
const LONG_SEGMENTS_FROM = 2 ** 30;

export const beginsDoubling = (start: number): boolean => Number.isInteger(Math.log2(start));

/** Reads all of the first `fullyUntil` words, and then a share of each segment of `least` words or more. */
export function sampling(share: number, least: number, fullyUntil = SEGMENT_WORDS) {
  return (start: number, length: number): number => {
    if (length < least) return 0;
    return start < fullyUntil ? length : Math.max(least, Math.floor(share * length));
  };
}

export function segmentLengthAt(start: number): number {
  const isLong = start >= LONG_SEGMENTS_FROM && beginsDoubling(start);
  return isLong ? LONG_SEGMENT_WORDS : Math.min(start, SEGMENT_WORDS);
}
