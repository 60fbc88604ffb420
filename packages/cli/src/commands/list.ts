import { integerText } from '@prng/verdict/text';
import { forms, generators } from '../catalogue.js';
import { table, wrap } from '../terminal/layout.js';
import { print, printJson } from '../terminal/output.js';

const RECOMMENDED = [
  ['xoshiro256pp', 'for nearly everything'],
  ['dsfmt19937', 'for long arrays of floats'],
  ['pcg64', "for the numbers of NumPy's default_rng"],
  ['mt19937', 'for those of C++, Python and R'],
  ['mrg32k3a', 'for the parallel streams of R and MATLAB'],
];

async function listMultipliers(modulus: bigint, json?: boolean): Promise<void> {
  const { publishedMultipliers } = await import('../libraries/multipliers.js');
  const published = publishedMultipliers(modulus).map((row) => ({
    name: `lcg:a=${row.a}${row.c ? `,c=${row.c}` : ''},m=${row.m}`,
    ...row,
  }));
  if (json) return printJson({ generators: published });
  if (published.length > 0)
    return print(
      table(
        'll',
        published.map(({ name, source }) => [name, source]),
        '',
      ),
    );
  const moduli = [...new Set(publishedMultipliers().map(({ m }) => m))].sort((a, b) =>
    a < b ? -1 : 1,
  );
  print(
    wrap(
      `The papers have no multiplier for this modulus; "prng search multiplier" finds some. They cover: ${moduli.map(integerText).join('; ')}.`,
    ),
  );
}

export async function list(options: { json?: boolean; modulus?: bigint }): Promise<void> {
  if (options.modulus !== undefined) return listMultipliers(options.modulus, options.json);
  if (options.json) return printJson({ generators });
  const rows = generators.map(({ name, bits, period, summary }) => [
    name,
    String(bits),
    /^\d+$/.test(period) ? integerText(period) : period,
    summary,
  ]);
  print([
    'We recommend:',
    ...table('ll', RECOMMENDED, '  '),
    '',
    ...table('lrll', [['name', 'bits', 'period', ''], ...rows], ''),
    '',
    'Or describe a generator of your own:',
    ...forms.map((form) => `  ${form}`),
    '',
    'Or name your own code, which is then run: FILE.mjs, FILE.mjs#export, Math.random',
  ]);
}
