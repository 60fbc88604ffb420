// The kinds of picture that a page can have, and what each means.
import type { Report } from '@prng/verdict';
import { type Figure, openCanvas } from './canvas.js';
import { comparisonFigure } from './comparison.js';
import { triplesFigure } from './cube.js';
import { bitsFigure, evidenceFigure } from './findings.js';
import { pairsFigure } from './points.js';
import { runsFigure, weightFigure, worstWeightSetting } from './statistics.js';
import { correlationFigure, equidistributionFigure, scoresFigure } from './theory.js';

/** The points of one kind of picture on a page, which keeps it well under a megabyte. */
const POINTS = 6000;

export type TopicName =
  | 'comparison'
  | 'evidence'
  | 'bits'
  | 'pairs'
  | 'triples'
  | 'spectral'
  | 'correlation'
  | 'equidistribution'
  | 'weight'
  | 'runs';

interface Topic {
  name: TopicName;
  title: string;
  meaning: string;
  figure(report: Report): Figure | undefined;
}

export async function topicsFor(reports: Report[]): Promise<Topic[]> {
  const canvas = await openCanvas();
  const budget = Math.min(3000, Math.floor(POINTS / reports.length));
  const setting = worstWeightSetting(reports);
  return [
    {
      name: 'comparison',
      title: 'What came, and what was expected',
      meaning: 'The values as they were counted, beside what their distribution gives on average.',
      figure: (report) => comparisonFigure(canvas, report),
    },
    {
      name: 'evidence',
      title: 'Evidence as the test goes on',
      meaning:
        'Each dot is the least p-value at that length. An evidence of 6 is a p-value of one in a million. A flaw makes the dots climb, and from the dashed line up a test fails. Chance alone keeps them low.',
      figure: (report) => evidenceFigure(canvas, report),
    },
    {
      name: 'bits',
      title: 'Bit positions',
      meaning:
        'Each cell is one bit of an output. A test fails the red ones, alone or together, and some tests name only their worst. Orange ones follow a linear recurrence, which matters to few uses. If only low bits fail, remainders such as x % 6 suffer most.',
      figure: (report) => bitsFigure(canvas, report),
    },
    {
      name: 'pairs',
      title: 'Successive pairs',
      meaning:
        'Each dot is an output and the next. Those of an LCG form a lattice, which at best is as even as a honeycomb. Other good numbers show no pattern.',
      figure: (report) => pairsFigure(canvas, report, budget),
    },
    {
      name: 'triples',
      title: 'Successive triples',
      meaning:
        'Each dot is three outputs in a row, in a cube seen along the planes that lie furthest apart. No triple ever falls between them.',
      figure: (report) => triplesFigure(report, budget),
    },
    {
      name: 'spectral',
      title: 'Spectral test',
      meaning:
        "How close together the planes are in each dimension, where 1 is the best that any lattice can do. Red is below Knuth's pass mark.",
      figure: (report) => scoresFigure(canvas, report),
    },
    {
      name: 'correlation',
      title: 'Serial correlation',
      meaning:
        'The exact correlation of outputs a lag apart, over the whole period. Lower is better, and an open dot is negative.',
      figure: (report) => correlationFigure(canvas, report),
    },
    {
      name: 'equidistribution',
      title: 'Equidistribution',
      meaning:
        'The top v bits of k(v) successive outputs take all values equally often. The line is the most that the size of the state allows, and red is less than half of that.',
      figure: (report) => equidistributionFigure(canvas, report),
    },
    {
      name: 'weight',
      title: 'Weight distribution',
      meaning:
        "A block's weight is its number of large values, and should follow the binomial curve. The excess over that curve, below, should stay near the grey band. A wave in it is a skew.",
      figure: (report) => weightFigure(canvas, report, setting),
    },
    {
      name: 'runs',
      title: 'Runs up and down',
      meaning:
        'V measures how far the lengths of runs up and down in a block are from their means. Over many blocks it should follow the chi-square distribution.',
      figure: (report) => runsFigure(canvas, report),
    },
  ];
}
