// Pictures of what came beside what was expected.
import type { Comparison } from '@prng/tests';
import type { Report } from '@prng/verdict';
import { pictureDataOf } from '@prng/verdict/pictures';
import { visible } from '@prng/verdict/text';
import { type Canvas, type Figure, INK } from './canvas.js';

type Of<Kind> = Extract<Comparison, { kind: Kind }>;

/** A count is marked if it is so many standard errors from its expected count. */
const MARKED = 4;

const LONGEST_LABEL = 14;
const MOST_TICKS = 13;

/** An axis with a place for each name, which need not be short or distinct. */
function axisOf(names: (string | number)[]) {
  const places = names.map((_, i) => i);
  const shown = names
    .map((name) => visible(String(name)))
    .map((name) => (name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name));
  const ticks = places.filter((i) => i % Math.ceil(names.length / MOST_TICKS) === 0);
  const width = Math.max(...shown.map(({ length }) => length));
  return {
    axis: { domain: places, ticks, tickFormat: (i: number) => shown[i] },
    width,
    isCrowded: width * ticks.length > 44,
  };
}

function barsFigure({ Plot, draw }: Canvas, { bars }: Of<'bars'>): Figure {
  const { axis, width, isCrowded } = axisOf(bars.map(({ value }) => value));
  const x = (_: unknown, i: number) => i;
  const picture = draw('How often each value came, and how often it was expected', {
    marginBottom: isCrowded ? 24 + 6 * width : 42,
    x: { ...axis, type: 'band', label: null, tickRotate: isCrowded ? -45 : 0 },
    y: { grid: true, ticks: 4, label: 'times', tickFormat: '~s' },
    marks: [
      Plot.barY(bars, {
        x,
        y: 'observed',
        fill: ({ observed, expected }) =>
          Math.abs(observed - expected) > MARKED * Math.sqrt(Math.max(1, expected))
            ? INK.bad
            : INK.faint,
      }),
      Plot.tickY(bars, { x, y: 'expected', stroke: INK.theory, strokeWidth: 2 }),
      Plot.ruleY([0]),
    ],
  });
  return {
    picture,
    caption: 'A bar is how often a value came, and its line how often it was expected.',
  };
}

function quantilesFigure({ Plot, draw }: Canvas, { points }: Of<'quantiles'>): Figure {
  const picture = draw('The quantiles of the values against those that are expected', {
    x: { label: 'quantile that is expected', ticks: 5 },
    y: { label: 'quantile of the values', grid: true, ticks: 5 },
    marks: [
      Plot.line(points, {
        x: 'expected',
        y: 'expected',
        stroke: INK.theory,
        strokeDasharray: '4 3',
        strokeWidth: 1,
      }),
      Plot.dot(points, { x: 'expected', y: 'observed', r: 2.5, fill: INK.data }),
    ],
  });
  return {
    picture,
    caption:
      'The dots should lie on the line. Another slope is another spread, and a bend another shape.',
  };
}

function placesFigure(
  { Plot, draw }: Canvas,
  { items, places, ratios, error }: Of<'places'>,
): Figure {
  const [rows, columns] = [axisOf(items), axisOf(places)];
  const place = {
    x: (_: unknown, i: number) => i % places.length,
    y: (_: unknown, i: number) => Math.floor(i / places.length),
  };
  // Noise stays pale, however little is off.
  const fullest = Math.max(
    2 * MARKED * error,
    ...ratios.map((ratio) => Math.min(1, Math.abs(ratio - 1))),
  );
  const picture = draw('How often each item was in each place', {
    height: 360,
    marginLeft: 36 + 7 * rows.width,
    marginBottom: columns.isCrowded ? 40 + 6 * columns.width : 42,
    padding: 0.04,
    x: { ...columns.axis, label: 'place', tickRotate: columns.isCrowded ? -45 : 0 },
    y: { ...rows.axis, label: 'item' },
    opacity: { type: 'identity' },
    marks: [
      Plot.cell(ratios, {
        ...place,
        fill: (ratio) => (ratio > 1 ? INK.bad : INK.data),
        fillOpacity: (ratio) => Math.min(1, Number((Math.abs(ratio - 1) / fullest).toFixed(2))),
      }),
      Plot.frame({ stroke: INK.band }),
    ],
  });
  return {
    picture,
    caption: `Red is too often, and blue too seldom. The full colour is ${Number((100 * fullest).toPrecision(2))}% off or more.`,
  };
}

export function comparisonFigure(canvas: Canvas, report: Report): Figure | undefined {
  const comparison = pictureDataOf(report).results.find((result) => result.comparison)?.comparison;
  if (!comparison) return undefined;
  if (comparison.kind === 'bars') return barsFigure(canvas, comparison);
  if (comparison.kind === 'places') return placesFigure(canvas, comparison);
  return comparison.points.length > 1 ? quantilesFigure(canvas, comparison) : undefined;
}
