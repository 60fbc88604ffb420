// Triples of outputs as points in a cube.
import type { Report } from '@prng/verdict';
import { pictureDataOf } from '@prng/verdict/pictures';
import { integerText, planeEquation, realText } from '@prng/verdict/text';
import { type Figure, INK } from './canvas.js';
import { type Html, html } from './markup.js';
import { latticeOf, tuples, type Vector } from './points.js';

const dot = (u: Vector, v: Vector) => u.reduce((sum, x, i) => sum + x * v[i], 0);
const unit = (u: Vector) => u.map((x) => x / Math.hypot(...u));
const cross = (u: Vector, v: Vector) =>
  u.map((_, i) => u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]);

/** The length of an edge in the picture's units, which are whole numbers. */
const SIDE = 2000;
/** Half a diagonal and a margin, so that the cube fits at any angle. */
const REACH = 0.88 * SIDE;

/**
 * A view from within the planes that are normal to `normal`, so that they show as lines.
 * It gives how far a point is to the right of the cube's centre, below it, and in front of it.
 */
function edgeOnView(normal: Vector): (point: Vector) => Vector {
  const across = unit(normal);
  // Up is near the axis that lies best in the planes, and tilted so that the cube shows its depth.
  const flattest = across.map(Math.abs).indexOf(Math.min(...across.map(Math.abs)));
  const tilted = across.map((_, i) => (i === flattest ? 1 : 0.18));
  const up = unit(tilted.map((x, i) => x - dot(tilted, across) * across[i]));
  const axes = [across, up.map((x) => -x), cross(across, up)];
  return (point) => {
    const centred = point.map((x) => x - 0.5);
    return axes.map((axis) => Math.round(SIDE * dot(axis, centred)));
  };
}

const CORNERS = Array.from({ length: 8 }, (_, i) => [i & 1, (i >> 1) & 1, i >> 2]);
const EDGES = CORNERS.flatMap((from, i) =>
  [1, 2, 4].filter((bit) => !(i & bit)).map((bit) => [from, CORNERS[i | bit]]),
);

/**
 * Lines through their vertices, of which one alone is a dot. Each vertex is written `x,y`, and has
 * its depth in `data-depths`, so that a page with a script can turn the picture.
 */
function path(lines: Vector[][], ink: string, width: number): Html {
  const drawn = lines.map((line) => `M${line.map(([x, y]) => `${x},${y}`).join('L')}h0`);
  const depths = lines.flat().map(([, , depth]) => depth);
  return html`<path d="${drawn.join('')}" data-depths="${depths.join(' ')}" stroke="${ink}" stroke-width="${width}"/>`;
}

/** With more planes than this, their gaps are narrower than a dot. */
const MOST_VISIBLE_PLANES = 100n;

export function showsPlanes({ spectral }: Report): boolean {
  const count = spectral?.dimensions.find(({ t }) => t === 3)?.hyperplanes?.count;
  return count !== undefined && BigInt(count) <= MOST_VISIBLE_PLANES;
}

/** Fushimi's Fig. 1. */
export function triplesFigure(report: Report, budget: number): Figure | undefined {
  const planes = report.spectral?.dimensions.find(({ t }) => t === 3);
  if (!latticeOf(report) || !planes?.hyperplanes) return undefined;
  const view = edgeOnView(planes.vector.map(Number));
  const edges = EDGES.map((ends) => ends.map(view));
  const dots = tuples(pictureDataOf(report).sample, 3, budget).map((triple) => [view(triple)]);
  const box = [-REACH, -REACH, 2 * REACH, 2 * REACH].join(' ');
  const gap = realText(1 / Math.sqrt(Number(planes.nuSquared)), 2);
  const visible = showsPlanes(report) ? '' : ', too close together to see';
  return {
    picture: html`<svg xmlns="http://www.w3.org/2000/svg" class="cube" viewBox="${box}" fill="none" stroke-linecap="round" role="img" aria-label="Triples of outputs in the unit cube">${path(edges, '#889', 8)}${path(dots, INK.data, 22)}</svg>`,
    caption: `${integerText(planes.hyperplanes.count)} planes, ${planeEquation(planes)}. They are ${gap} apart${visible}.`,
  };
}
