import type { TestReport } from '@prng/verdict';

export const nameOf = ({ generator, input }: Pick<TestReport, 'generator' | 'input'>): string =>
  generator ?? input ?? '';

export function overallVerdict(reports: TestReport[]): TestReport['verdict'] {
  const given = (verdict: string) => reports.some((report) => report.verdict === verdict);
  return (['fail', 'suspect', 'pass'] as const).find(given) ?? 'skipped';
}

/** What --strict objects to. */
export const hasFindings = ({
  structure,
  warnings,
}: Pick<TestReport, 'structure' | 'warnings'>): boolean =>
  structure.length > 0 || warnings.length > 0;

/** Sets the exit status: 1 if the numbers are rejected. Throws if nothing could run. */
export function conclude(reports: TestReport[], { strict }: { strict?: boolean }): void {
  const verdict = overallVerdict(reports);
  if (verdict === 'fail' || (strict && reports.some(hasFindings))) process.exitCode = 1;
  if (verdict !== 'skipped') return;
  const [{ test, reason }] = reports[0].results;
  throw new RangeError(
    `no test could run on ${nameOf(reports[0])}; for example, ${test} ${reason}`,
  );
}
