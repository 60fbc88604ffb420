// Cases of the libraries and their JavaScript peers.
import type { LoopName } from '../loops/all.js';
import type { ONE_OFFS } from '../one-offs.js';
import { type Case, here, numbersFrom, remembered } from './case.js';

/** Gives the program that runs a case. */
export type NodeProgram = () => string;

export const thisNode: NodeProgram = () => process.execPath;

interface Running {
  node?: NodeProgram;
  processes?: number;
  /** How many values each array holds, or how many generators the crowd has. */
  length?: number;
}

function inProcesses(kind: string, label: string, running: Running = {}): Case {
  const { node = thisNode, processes = 5, length } = running;
  const run = (index: number) => {
    const args = ['--expose-gc', here('case-process.js'), kind, label, String(index)];
    return numbersFrom(node(), args, { length });
  };
  const measure = () => Array.from({ length: processes }, (_, index) => run(index)).flat();
  const samples = () => remembered(`${node()} ${label} ${length}`, measure);
  return { label, unit: 'seconds', samples };
}

export const loop = (name: LoopName, node?: NodeProgram): Case =>
  inProcesses('loop', name, { node });

/** For a row of many cases, each of which varies little from process to process. */
export const briefLoop = (name: LoopName): Case => inProcesses('loop', name, { processes: 2 });

export const fill = (name: LoopName, length = 100_000): Case =>
  inProcesses('loop', name, { length });

/** For a crowd of this size, whose speed hangs on the order in which V8 happens to compile. */
export function inSlowestProcess(name: LoopName, size: number): Case {
  const all = inProcesses('loop', name, { processes: 10, length: size });
  return { ...all, samples: () => [Math.max(...all.samples())] };
}

/** A fill at the slowest offset in a page, and at the quickest. */
export function atOffsets(length: number): [Case, Case] {
  const both = inProcesses('offsets', 'the quickest offset', { processes: 1, length });
  const part = (index: number) => ({ ...both, samples: () => [both.samples()[index]] });
  return [part(0), part(1)];
}

export const oneOff = (name: keyof typeof ONE_OFFS, unit: Case['unit'] = 'seconds'): Case => ({
  ...inProcesses('once', name),
  unit,
});
