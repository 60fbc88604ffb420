// What a page draws beyond a report's figures. It rides on the report, unseen by JSON.
import type { Description } from '@prng/core';
import type { TestResult } from '@prng/tests';
import type { Report } from './outcome.js';

export interface PictureData {
  /** For a generator whose recurrence is known, or was recovered. */
  description?: Pick<Description, 'transition' | 'output'>;
  /** The first values, as floats in [0, 1). */
  sample: Float64Array;
  /** With their histograms. */
  results: TestResult[];
}

const KEY = 'pictureData';

export function attachPictureData(report: Report, data: PictureData): Report {
  return Object.defineProperty(report, KEY, { value: data, enumerable: false });
}

/**
 * A report that has been through JSON has lost it, and gets only the pictures of its figures.
 * @internal
 */
export function pictureDataOf(report: Report): PictureData {
  return Reflect.get(report, KEY) ?? { sample: new Float64Array(0), results: report.results };
}

/**
 * A copy of a report that keeps all its pictures through `postMessage` and `structuredClone`, so that
 * one thread can judge and another draw. Unlike the report itself, it is not plain JSON.
 *
 * @example
 * const received = structuredClone(withPictures(await report('randu')));
 * (await reportPage(received)).includes('15 planes'); // => true
 */
export function withPictures(report: Report): Report {
  return Object.assign({ [KEY]: pictureDataOf(report) }, report);
}
