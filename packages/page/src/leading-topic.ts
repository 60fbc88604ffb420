// Which picture shows the cause of a verdict.
import type { Report, WarningCode } from '@prng/verdict';
import { causesOf, OF_THE_SPREAD } from '@prng/verdict/pictures';
import { showsPlanes } from './cube.js';
import type { TopicName } from './topics.js';

const OF_TESTS: Partial<Record<string, TopicName>> = {
  ...Object.fromEntries(OF_THE_SPREAD.map((test) => [test, 'comparison'])),
  weight: 'weight',
  runs: 'runs',
  pairs: 'pairs',
  successors: 'pairs',
  repeats: 'pairs',
};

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
    ...tests.map((test) => OF_TESTS[test]),
    namesBits && 'bits',
    'evidence',
    ...report.warningCodes.map((code) => OF_WARNINGS[code]),
    'comparison',
    'pairs',
  ];
  return topics.filter((topic) => typeof topic === 'string');
}
