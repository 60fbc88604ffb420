// Pictures of the outputs as points.
import { pairsNearOrigin } from '@prng/analysis';
import type { CongruentialTransition } from '@prng/core';
import type { Report } from '../outcome.js';
import { pictureDataOf } from '../picture-data.js';
import { integerText, realText } from '../text/figures.js';
import { planeEquation } from '../text/planes.js';
import { type Canvas, type Figure, INK } from './canvas.js';

type Vector = number[];

/** The congruence on whose lattice the outputs lie, if they do. */
function latticeOf(report: Report): CongruentialTransition | undefined {
  const { transition, output } = pictureDataOf(report).description ?? {};
  const onLattice = output?.kind === 'state' || output?.kind === 'top-bits';
  return onLattice && transition?.kind === 'congruential' ? transition : undefined;
}

/** For a lattice that was recovered from the numbers: a sentence that says so. */
function originOf({ structure }: Report): string {
  const found = structure.find((one) => one.kind === 'congruential' && one.increment !== undefined);
  if (found?.kind !== 'congruential' || !found.multiplier || !found.modulus) return '';
  return ` This lattice was recovered from the numbers: its multiplier is ${found.multiplier}, and its modulus ${integerText(found.modulus)}.`;
}

function tuples(values: ArrayLike<number>, size: number, most: number): Vector[] {
  const length = Math.min(most, Math.floor(values.length / size));
  return Array.from({ length }, (_, i) =>
    Array.from({ length: size }, (_, j) => values[size * i + j]),
  );
}

function square({ Plot, draw }: Canvas, points: Vector[], side: number) {
  const unit = side < 0.01 ? 10 ** Math.floor(Math.log10(side)) : 1;
  const scale = unit < 1 ? ` (× ${unit.toExponential(0)})` : '';
  const axis = { domain: [0, side / unit], ticks: 5 };
  return draw('Each output against the next', {
    height: 440,
    x: { ...axis, label: `output${scale}` },
    y: { ...axis, label: `next output${scale}` },
    marks: [
      Plot.frame({ stroke: '#889' }),
      Plot.dot(
        points.map((point) => point.map((u) => u / unit)),
        { r: 1.7, fill: INK.data },
      ),
    ],
  });
}

/** Kurita's Fig. 1. `budget` is the most points to draw. */
export function pairsFigure(canvas: Canvas, report: Report, budget: number): Figure | undefined {
  const lattice = latticeOf(report);
  if (lattice) {
    const options = { seed: lattice.state, points: Math.min(900, budget) };
    const { side, points, complete } = pairsNearOrigin(lattice, options);
    const zoom =
      side < 1
        ? `the corner of the square, magnified ${integerText(Math.round(1 / side))} times`
        : 'the whole square';
    return {
      picture: square(canvas, points, side),
      caption: `${complete ? 'All pairs' : 'A sample of the pairs'} in ${zoom}.${originOf(report)}`,
    };
  }
  const { sample } = pictureDataOf(report);
  const points = tuples(sample, 2, budget);
  if (points.length === 0) return undefined;
  return {
    picture: square(canvas, points, 1),
    caption: `The first ${integerText(points.length)} pairs. Discrete values are spread over their cells.`,
  };
}

const dot = (u: Vector, v: Vector) => u.reduce((sum, x, i) => sum + x * v[i], 0);
const unit = (u: Vector) => u.map((x) => x / Math.hypot(...u));

/** A view of the cube from within the planes that are normal to `normal`, so that they show as lines. */
function edgeOnView(normal: Vector): (point: Vector) => Vector {
  const across = unit(normal);
  // Up is near the axis that lies best in the planes, and tilted so that the cube shows its depth.
  const flattest = across.map(Math.abs).indexOf(Math.min(...across.map(Math.abs)));
  const tilted = across.map((_, i) => (i === flattest ? 1 : 0.18));
  const up = unit(tilted.map((x, i) => x - dot(tilted, across) * across[i]));
  return (point) =>
    [across, up].map((axis) =>
      dot(
        axis,
        point.map((x) => x - 0.5),
      ),
    );
}

const CORNERS = Array.from({ length: 8 }, (_, i) => [i & 1, (i >> 1) & 1, i >> 2]);
const EDGES = CORNERS.flatMap((from, i) =>
  [1, 2, 4].filter((bit) => !(i & bit)).map((bit) => [from, CORNERS[i | bit]]),
);

/** With more planes than this, their gaps are narrower than a dot. */
const MOST_VISIBLE_PLANES = 100n;

/** Fushimi's Fig. 1. */
export function triplesFigure(
  { Plot, draw }: Canvas,
  report: Report,
  budget: number,
): Figure | undefined {
  const planes = report.spectral?.dimensions[1];
  if (!latticeOf(report) || !planes?.hyperplanes) return undefined;
  const view = edgeOnView(planes.vector.map(Number));
  const axis = { domain: [-0.87, 0.87], axis: null };
  const picture = draw('Triples of outputs in the unit cube', {
    height: 440,
    marginLeft: 0,
    marginRight: 0,
    marginTop: 0,
    marginBottom: 0,
    x: axis,
    y: axis,
    marks: [
      Plot.link(
        EDGES.map((ends) => ends.flatMap(view)),
        { x1: '0', y1: '1', x2: '2', y2: '3', stroke: '#889' },
      ),
      Plot.dot(tuples(pictureDataOf(report).sample, 3, budget).map(view), {
        r: 1.3,
        fill: INK.data,
      }),
    ],
  });
  const { count } = planes.hyperplanes;
  const gap = realText(1 / Math.sqrt(Number(planes.nuSquared)), 2);
  const visible = BigInt(count) > MOST_VISIBLE_PLANES ? ', too close together to see' : '';
  return {
    picture,
    caption: `${integerText(count)} planes, ${planeEquation(planes)}. They are ${gap} apart${visible}.`,
  };
}
