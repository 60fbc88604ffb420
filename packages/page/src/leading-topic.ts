// Which picture shows the cause of a verdict.
import { TEST_TRAITS } from '@prng/tests/internal';
import type { Report, WarningCode } from '@prng/verdict';
import { causesOf, OF_THE_DISTRIBUTION } from '@prng/verdict/pictures';
import { showsPlanes } from './cube.js';
import type { TopicName } from './topics.js';

function topicOf(test: string): TopicName | undefined {
  return OF_THE_DISTRIBUTION.includes(test) ? 'comparison' : TEST_TRAITS.get(test)?.picture;
}

const OF_WARNINGS: Partial<Record<WarningCode, TopicName>> = {
  lattice: 'spectral',
  correlation: 'correlation',
  equidistribution: 'equidistribution',
};

/** The topics that could lead the page, the most telling first. Not all need have a picture. */
export function tellingTopics(report: Report): TopicName[] {
  const [cause] = causesOf(report);
  const tests = cause && 'test' in cause.found ? [cause.found.test] : (cause?.tests ?? []);
  const namesBits = report.results.some(
    ({ test, verdict, bits }) => tests.includes(test) && verdict === 'fail' && bits?.length,
  );
  const topics: (TopicName | false | undefined)[] = [
    showsPlanes(report) && 'triples',
    ...tests.map(topicOf),
    namesBits && 'bits',
    'evidence',
    ...report.warningCodes.map((code) => OF_WARNINGS[code]),
    'comparison',
    'pairs',
  ];
  return topics.filter((topic) => typeof topic === 'string');
}
