// UUIDs, by the bits that their version leaves free (RFC 9562).
import { lineError } from '../batches.js';
import type { Spelling } from './numerals.js';

const UUID =
  /^["'{]?(?:urn:uuid:)?([\da-f]{8})-([\da-f]{4})-(\d)([\da-f]{3})-([89ab][\da-f]{3})-([\da-f]{12})["'}]?$/i;

export const isUuid = (text: string): boolean => UUID.test(text.trim());

const AS_HALVES = 'as two values of 61 bits each, which are the 122 that it leaves free';
const AFTER_CLOCK =
  'which begin with a clock, and often a counter: only their last 62 bits are tested';

/** `undefined` unless most of these are UUIDs. Throws if their version has nothing random. */
export function uuidSpelling(sample: string[]): Spelling | undefined {
  const uuids = sample.filter(isUuid);
  if (2 * uuids.length <= sample.length) return undefined;
  const versionOf = (text: string) => UUID.exec(text.trim())?.[3];
  const version = versionOf(uuids[uuids.length >> 1]) as string;
  if ('126'.includes(version)) {
    throw new RangeError(
      `these are UUIDs of version ${version}, which are made of a clock and an address, and are not random`,
    );
  }
  const bits = version === '7' ? 62 : 61;
  return {
    description: ` of UUIDs of version ${version}, ${version === '7' ? AFTER_CLOCK : AS_HALVES}`,
    range: { min: 0n, max: (1n << BigInt(bits)) - 1n },
    parse(text, line) {
      const parts = UUID.exec(text.trim());
      if (parts?.[3] !== version)
        throw lineError(line, `"${text.slice(0, 48)}" is not a UUID of version ${version}`);
      const last = BigInt.asUintN(62, BigInt(`0x${parts[5]}${parts[6]}`));
      const all = (BigInt(`0x${parts[1]}${parts[2]}${parts[4]}`) << 62n) | last;
      return version === '7' ? last : [all >> 61n, BigInt.asUintN(61, all)];
    },
  };
}
