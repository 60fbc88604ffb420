import type { Expectation, RangeOptions } from '@prng/tests';

/** What the contents cannot always tell. A declared range helps to tell the width of binary words. */
export interface LayoutOptions extends RangeOptions {
  /** Overrides the format. */
  inputFormat?: string;
  /** A table's column, by title or from 1, or several as in `2-7`; or the path of a list in JSON. */
  column?: string;
  /** A workbook's sheet, by name or from 1. */
  sheet?: string;
  /** The first row holds titles, even if they are numbers. */
  header?: boolean;
  /** What the values are meant to be. It tells which words are values, and that rows are shuffles. */
  expect?: Expectation;
  /** The file is a table of values and how often each came. */
  counts?: boolean;
}
