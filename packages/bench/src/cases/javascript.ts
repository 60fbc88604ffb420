// Cases of the libraries and their JavaScript peers.
import type { LoopName } from '../loops/all.js';
import type { ONE_OFFS } from '../one-offs.js';
import { type Case, here, numbersFrom, remembered } from './case.js';
import { firstReleasePackages } from './installs.js';

const PROCESSES = 5;

/** Gives the program that runs a case. */
export type NodeProgram = () => string;

export const thisNode: NodeProgram = () => process.execPath;

function inProcesses(kind: string, label: string, node: NodeProgram, unit: Case['unit']): Case {
  const run = (index: number) => {
    const release = label.startsWith('the first release') ? firstReleasePackages() : '';
    const args = [here('case-process.js'), kind, label, String(index), release];
    return numbersFrom(node(), ['--expose-gc', ...args]);
  };
  const measure = () => Array.from({ length: PROCESSES }, (_, index) => run(index)).flat();
  return { label, unit, samples: () => remembered(`${node()} ${label}`, measure) };
}

export const loop = (name: LoopName, node = thisNode): Case =>
  inProcesses('loop', name, node, 'seconds');

export const oneOff = (name: keyof typeof ONE_OFFS, unit: Case['unit'] = 'seconds'): Case =>
  inProcesses('once', name, thisNode, unit);
