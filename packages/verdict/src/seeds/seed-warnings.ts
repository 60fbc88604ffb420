import type { Warning } from '../inspection/findings.js';
import type { OpenOptions, Subject } from '../sources/source.js';
import { overlappingSeedWarnings } from './overlapping-seeds.js';
import { relatedSeedWarnings } from './related-seeds.js';
import { relatedStreamWarnings } from './related-streams.js';

/** What neighbouring seeds have in common. They are tried with the whole of `standard` or `deep`. */
export async function seedWarningsOn(subject: Subject, options: OpenOptions): Promise<Warning[]> {
  const { battery = 'standard', only, guard = (calls) => calls() } = options;
  if ((battery !== 'standard' && battery !== 'deep') || only !== undefined) return [];
  const isUniform = (options.expect ?? subject.stream.expect) === undefined;
  return [
    ...overlappingSeedWarnings(subject, guard, options.limit),
    ...(isUniform ? await relatedSeedWarnings(subject, guard) : []),
    ...(await relatedStreamWarnings(subject, options, guard)),
  ];
}
