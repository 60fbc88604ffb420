// Pairs of outputs as points in a square.
import { pairsNearOrigin } from '@prng/analysis';
import type { CongruentialTransition } from '@prng/core';
import type { Report } from '@prng/verdict';
import { pictureDataOf } from '@prng/verdict/pictures';
import { integerText } from '@prng/verdict/text';
import { type Canvas, type Figure, INK } from './canvas.js';

export type Vector = number[];

/** The LCG on whose lattice the outputs lie, if they do. */
export function latticeOf(report: Report): CongruentialTransition | undefined {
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

export function tuples(values: ArrayLike<number>, size: number, most: number): Vector[] {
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
