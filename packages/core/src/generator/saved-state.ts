import type { SavedState, StateFields } from '../contract/contract.js';
import { SeedExpander } from './seed.js';

const VERSION = 1;

/** Independent of the order of the fields, which databases do not keep. */
function checksumOf(fields: StateFields): number {
  return new SeedExpander(JSON.stringify(fields, Object.keys(fields).sort())).next() >>> 0;
}

/** Adds the format's version and a checksum. */
export function sealState(fields: StateFields): SavedState {
  const versioned = { ...fields, version: VERSION };
  return { ...versioned, checksum: checksumOf(versioned) };
}

/**
 * The fields of a saved state, given as an object or as JSON text. Throws if it is damaged,
 * comes from a later release, or has another tag than `format`.
 */
export function openState(saved: unknown, format: string): StateFields {
  let state = saved;
  if (typeof saved === 'string') {
    try {
      state = JSON.parse(saved);
    } catch {
      throw new RangeError('the saved state is damaged: it is not valid JSON');
    }
  }
  const { checksum, ...fields } = Object(state) as SavedState;
  if (typeof fields.format !== 'string') {
    throw new RangeError('this is not a saved state: it has no "format" tag');
  }
  if (fields.format !== format) {
    throw new RangeError(`the saved state belongs to ${fields.format}, not to ${format}`);
  }
  if (fields.version !== VERSION) {
    throw new RangeError(
      `the saved state has version ${JSON.stringify(fields.version)}, and this ${format} reads version ${VERSION}`,
    );
  }
  if (checksum !== checksumOf(fields)) {
    throw new RangeError('the saved state is damaged: its checksum does not match');
  }
  return fields;
}

/** A saved decimal string as a `bigint`. Throws if it is anything else. */
export function savedInteger(value: unknown, what: string): bigint {
  if (typeof value === 'string' && /^\d+$/.test(value)) return BigInt(value);
  throw new RangeError(`the saved state is damaged: ${what} is not a decimal string`);
}
