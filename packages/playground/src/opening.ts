// Runs in the build: judges and draws the example on which the page opens.

import { reportPage } from '@prng/page';
import { report } from '@prng/verdict';
import { OPENING } from './page/examples.js';

const reports = [await report(OPENING.subject.generator)];

export default { reports, page: await reportPage(reports) };
