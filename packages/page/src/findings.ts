// Pictures of where the tests found a flaw, and of how soon.
import { bitsText, FAILING } from '@prng/tests';
import type { Report, Step } from '@prng/verdict';
import { bytesText } from '@prng/verdict/text';
import { type Canvas, type Figure, INK } from './canvas.js';

interface BitRow {
  label: string;
  bits: number[];
  fails: boolean;
}

/** One row for each test that fails certain bits, and one for those that follow a recurrence. */
function bitRows({ results, structure }: Report): BitRow[] {
  const failing = results.filter(({ verdict, bits }) => verdict === 'fail' && bits?.length);
  const rows = [...new Set(failing.map(({ test }) => test))].map((label) => ({
    label,
    bits: failing.filter(({ test }) => test === label).flatMap(({ bits = [] }) => bits),
    fails: true,
  }));
  const linear = structure.flatMap((found) => (found.kind === 'linear' ? found.bits : []));
  return linear.length > 0 ? [...rows, { label: 'linear', bits: linear, fails: false }] : rows;
}

function bitsOfRows(rows: BitRow[]): string {
  const distinct = new Set(rows.flatMap(({ bits }) => bits));
  return bitsText([...distinct].sort((a, b) => a - b));
}

function bitsCaption(rows: BitRow[]): string {
  const failing = rows.filter(({ fails }) => fails);
  const linear = rows.filter(({ fails }) => !fails);
  const onTests =
    failing.length > 0 ? `Failing: ${bitsOfRows(failing)}.` : 'No test singles out a position.';
  if (linear.length === 0) return onTests;
  return `${onTests} Following a linear recurrence: ${bitsOfRows(linear)}.`;
}

const ROW_HEIGHT = 34;

export function bitsFigure({ Plot, draw }: Canvas, report: Report): Figure | undefined {
  const rows = bitRows(report);
  if (rows.length === 0) return undefined;
  const named = rows.flatMap(({ bits }) => bits);
  const highest = Math.max(...named, ...report.results.map(({ highestBit = 0 }) => highestBit));
  const positions = Array.from({ length: highest + 1 }, (_, i) => highest - i);
  const cells = rows.flatMap(({ label, bits, fails }) => {
    const marked = fails ? INK.bad : INK.notable;
    return positions.map((bit) => ({ label, bit, ink: bits.includes(bit) ? marked : INK.band }));
  });
  const picture = draw('The bit positions that each test names', {
    height: 52 + ROW_HEIGHT * rows.length,
    marginLeft: 116,
    marginTop: 10,
    x: {
      domain: positions,
      ticks: positions.filter((bit) => bit % (highest > 15 ? 8 : 1) === 0 || bit === highest),
      label: 'bit position, where 0 is the lowest',
    },
    y: { domain: rows.map(({ label }) => label), label: null, tickSize: 0 },
    marks: [Plot.cell(cells, { x: 'bit', y: 'label', fill: 'ink' })],
  });
  return { picture, caption: bitsCaption(rows) };
}

/** Evidence beyond this many powers of ten is drawn at the top. */
const MOST_EVIDENCE = 20;

const evidenceOf = (tail: number) => Math.min(MOST_EVIDENCE, -Math.log10(tail));

export function evidenceFigure({ Plot, draw }: Canvas, { steps = [] }: Report): Figure | undefined {
  const points = steps.flatMap(({ tail, ...step }) =>
    tail === undefined
      ? []
      : [{ ...step, doublings: Math.log2(step.bytes), evidence: evidenceOf(tail) }],
  );
  if (points.length === 0) return undefined;
  const last = points[points.length - 1];
  const first = Math.floor(points[0].doublings);
  const span = Math.max(1, Math.ceil(last.doublings) - first);
  const stride = Math.ceil(span / 5);
  const inks = { pass: INK.data, skipped: INK.data, suspect: INK.notable, fail: INK.bad };
  const place = { x: 'doublings', y: 'evidence' };
  const picture = draw('The strongest evidence against the length tested', {
    x: {
      domain: [first - 0.5, first + span + 0.5],
      ticks: Array.from({ length: Math.floor(span / stride) + 1 }, (_, i) => first + i * stride),
      tickFormat: (doublings: number) => bytesText(2 ** doublings),
      label: 'length tested',
    },
    y: { domain: [0, MOST_EVIDENCE], grid: true, ticks: 4, label: 'evidence, in powers of ten' },
    marks: [
      Plot.ruleY([evidenceOf(FAILING)], { stroke: INK.bad, strokeDasharray: '4 3' }),
      Plot.line(points, { ...place, stroke: INK.data }),
      Plot.dot(points, { ...place, r: 4, fill: ({ verdict }: Step) => inks[verdict] }),
    ],
  });
  return {
    picture,
    caption: `At ${bytesText(last.bytes)}, the strongest evidence comes from the ${last.test} test.`,
  };
}
