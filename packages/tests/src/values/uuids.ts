// UUIDs, by the bits that their version leaves free (RFC 9562).

const UUID =
  /^["'{]?(?:urn:uuid:)?([\da-f]{8})(-?)([\da-f]{4})\2(\d)([\da-f]{3})\2([89ab][\da-f]{3})\2([\da-f]{12})["'}]?$/i;

const versionOf = (text: string) => UUID.exec(text.trim())?.[4];

/** @internal */
export const isUuid = (text: string): boolean => versionOf(text) !== undefined;

/** How UUIDs of one version are read. */
export interface UuidReading {
  /** For the user. */
  description: string;
  range: { min: bigint; max: bigint };
  /** `undefined` for anything but a UUID of that version. */
  valuesOf(text: string): bigint[] | undefined;
  version: string;
}

const AS_HALVES = 'as two values of 61 bits each, which are the 122 that it leaves free';

// Section 6.2 lets a counter take 42 of the 74 bits after the clock.
const AFTER_CLOCK =
  'which begin with a clock, and often a counter: only their last 32 bits are tested';

/**
 * `undefined` unless most of these are UUIDs of one version. Throws if that has nothing random.
 * @internal
 */
export function uuidReading(sample: string[]): UuidReading | undefined {
  const versions = sample.map(versionOf).sort();
  const version = versions[versions.length >> 1];
  const count = versions.filter((other) => other === version).length;
  // One random hexadecimal token in 64 has the bits of any version and its variant.
  const isTelling = count >= 8 || sample.some((text) => text.includes('-'));
  if (version === undefined || 2 * count <= sample.length || !isTelling) return undefined;
  if ('126'.includes(version)) {
    throw new RangeError(
      `these are UUIDs of version ${version}, which are made of a clock and an address, and are not random`,
    );
  }
  return {
    version,
    description: `UUIDs of version ${version}, ${version === '7' ? AFTER_CLOCK : AS_HALVES}`,
    range: { min: 0n, max: (1n << (version === '7' ? 32n : 61n)) - 1n },
    valuesOf(text) {
      const [, time, , middle, own, high, variant, node] = UUID.exec(text.trim()) ?? [];
      if (own !== version) return undefined;
      const last = BigInt.asUintN(62, BigInt(`0x${variant}${node}`));
      if (version === '7') return [BigInt.asUintN(32, last)];
      const all = (BigInt(`0x${time}${middle}${high}`) << 62n) | last;
      return [all >> 61n, BigInt.asUintN(61, all)];
    },
  };
}
