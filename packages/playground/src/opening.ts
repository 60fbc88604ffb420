// Runs in the build: judges and draws the example on which the page opens.

import { reportPage } from '@prng/page';
import { report } from '@prng/verdict';
import { EXAMPLES } from './page/examples.js';
import { candidatesOf } from './worker/sources.js';

const [{ source, options }] = await candidatesOf(EXAMPLES[0].subject, () => {});
const reports = [await report(source, options)];

export default { reports, page: await reportPage(reports) };
