// How later work adds to what is known of a subject, and what the status line says of that.
import type { Report } from '@prng/verdict';
import type { Findings, Tracing } from '../messages.js';

export const valuesIn = ({ results }: Report): number =>
  Math.max(0, ...results.map((one) => one.valuesRead));

/** For the status line. */
export function verdictsOf(reports: Report[]): string[] {
  return reports.flatMap(({ summary, origin, originGuess }) => [
    summary.headline,
    summary.basis ?? '',
    (origin ?? originGuess)?.text ?? '',
  ]);
}

export function withTracing(report: Report, { origin, originGuess, reasons }: Tracing): Report {
  return {
    ...report,
    origin,
    originGuess,
    reasons: { ...report.reasons, origin: reasons?.origin },
  };
}

/**
 * The deep battery starts from the first value. So its report gives the verdict only if it is the
 * first to reject, or ends in doubt, or has read as many values.
 */
function givesVerdict(deep: Report, first: Report, isLast: boolean): boolean {
  if (first.verdict === 'fail') return false;
  if (deep.verdict === 'fail' || (isLast && deep.verdict === 'suspect')) return true;
  return valuesIn(deep) >= valuesIn(first);
}

/** Both reports on each source, and in the lead the one that gives the verdict. */
export function withDeep(firsts: Report[], deeps: Report[], isLast: boolean): Findings {
  if (deeps.length === 0) return { reports: firsts };
  const pairs = firsts.map((first, i) =>
    givesVerdict(deeps[i], first, isLast)
      ? [first.origin || first.originGuess ? withTracing(deeps[i], first) : deeps[i], first]
      : [first, deeps[i]],
  );
  return { reports: pairs.map(([lead]) => lead), others: pairs.map(([, other]) => other) };
}

/** The reverse of {@link withDeep}. Only a deep report has steps. */
export function partsOf({ reports, others = [] }: Findings): { firsts: Report[]; deeps: Report[] } {
  return {
    firsts: reports.map((report, i) => (report.steps ? others[i] : report)),
    deeps: others.map((other, i) => (other.steps ? other : reports[i])),
  };
}
