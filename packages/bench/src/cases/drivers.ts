// Peers in other languages, run by the programs in drivers/.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { type Case, here, Missing, numbersFrom, remembered, scratch } from './case.js';

/** On x86, AVX without AVX2 has integer vectors of 128 bits, in the encoding that V8 uses too. */
const VECTOR_FLAGS = {
  '128-bit': process.arch === 'x64' ? ['-mavx'] : [],
  widest: ['-march=native'],
};

interface Build {
  libraries?: string[];
  vectors?: keyof typeof VECTOR_FLAGS;
  /** How many values each of its arrays holds. */
  length?: number;
}

/** A driver in C++. */
export function native(label: string, driver: string, args: string[], build: Build = {}): Case {
  const { libraries = [], vectors = 'widest', length } = build;
  const program = join(scratch, `${driver}-${vectors}`);
  const source = here(`../drivers/${driver}.cpp`);
  const compile = () =>
    spawnSync('g++', ['-O3', ...VECTOR_FLAGS[vectors], source, '-o', program, ...libraries]).status;
  const samples = () => {
    if (remembered(program, compile) !== 0) {
      throw new Missing(`g++ or ${libraries[0] ?? 'its library'} is not installed`);
    }
    return remembered(`${program} ${args} ${length}`, () => numbersFrom(program, args, { length }));
  };
  return { label, unit: 'seconds', samples };
}

export function numpy(law: 'floats' | 'normal' | 'exponential' | 'dice', length?: number): Case {
  const measure = () => numbersFrom('python3', [here('../drivers/variates.py'), law], { length });
  return {
    label: 'NumPy',
    unit: 'seconds',
    samples: () => remembered(`NumPy ${law} ${length}`, measure),
  };
}

/** Makes a call of one of the programs for PARI/GP. */
export function pari(call: string, driver = 'spectral'): Case {
  const samples = () =>
    numbersFrom('gp', ['-q', '-f', here(`../drivers/${driver}.gp`)], { input: `${call}\n` });
  return {
    label: 'PARI/GP',
    unit: 'seconds',
    samples: () => remembered(`${driver} ${call}`, samples),
  };
}
