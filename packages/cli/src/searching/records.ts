// Checkpoints and shards: the stored forms of a search's findings.
import { createHash } from 'node:crypto';
import type { Findings } from '@prng/analysis';
import { readJson } from '../files.js';
import { isKindOfJob, type Job } from '../search-kinds.js';
import { toJson } from '../terminal/output.js';

export const VERSION = 1;

/** Shard `index` of `count`, from 1, takes every `count`-th slice. */
export interface Shard {
  index: number;
  count: number;
}

export interface SearchRecord extends Findings {
  search: Job;
  shard: Shard;
  /** How many of the shard's slices are done. */
  done: number;
}

export type RecordKind = 'checkpoint' | 'shard';

/** JSON with sorted keys, so that tools which reorder them do no harm. */
export function canonical(value: unknown): string {
  return JSON.stringify(JSON.parse(toJson(value)), (_key, item) =>
    item?.constructor === Object
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item,
  );
}

const checksumOf = (record: SearchRecord) =>
  createHash('sha256').update(canonical(record)).digest('hex').slice(0, 16);

export function storedForm(kind: RecordKind, record: SearchRecord): object {
  return { format: `prng-${kind}`, version: VERSION, ...record, checksum: checksumOf(record) };
}

/** Throws unless the file is an undamaged record of that kind. */
export function readRecord(path: string, kind: RecordKind): SearchRecord {
  const { format, version, checksum, search, shard, done, hits, examined } = readJson(
    path,
    `a ${kind}`,
  );
  if (format !== `prng-${kind}`) {
    throw new RangeError(
      `${path} is not a ${kind} of a search${kind === 'shard' ? ': "prng search --shard I/N" writes those' : ''}`,
    );
  }
  if (version !== VERSION)
    throw new RangeError(
      `${path} has version ${version}, and this release reads version ${VERSION}`,
    );
  const record = { search, shard, done, hits, examined } as SearchRecord;
  if (checksum !== checksumOf(record) || !isKindOfJob(record.search.kind)) {
    throw new RangeError(`${path} is damaged: its checksum does not match`);
  }
  // Settings hold no text of digits alone but their big integers.
  const revive = (_key: string, item: unknown) =>
    typeof item === 'string' && /^\d+$/.test(item) ? BigInt(item) : item;
  return { ...record, search: JSON.parse(JSON.stringify(record.search), revive) };
}
