// Proofs, searches, tests and commands.
import { exponents } from '@prng/gf2';
import { mt19937 } from '@prng/tgfsr';
import { characteristicPolynomial } from '@prng/tgfsr/period';
import { shell, startUp } from '../cases/commands.js';
import { native, pari } from '../cases/drivers.js';
import { loop, oneOff } from '../cases/javascript.js';
import { type Row, row } from './row.js';

const ntl = (method: 'library' | 'squaring', terms: number[]) =>
  native(
    method === 'library' ? 'NTL' : 'our method on NTL',
    'ntl',
    [method, ...terms.map(String)],
    { libraries: ['-lntl', '-lgmp', '-pthread'] },
  );

/** Against NTL's own test, and against our method on its arithmetic. */
const primitivity = (name: "mt19937's polynomial" | 'x^19937+x^881+1', terms: number[]) =>
  row(`primitivity of ${name}`, oneOff(name), ntl('library', terms), ntl('squaring', terms));

export const FISHMAN_MOORE =
  'prng search multiplier --modulus 2^31-1 --method exhaustive --dimensions 6 --threshold 0.8 --top all';
export const TABLE_1 =
  'prng test t400 t403 t775 t800 t1600 l521 f521 g607 pf89 pf521 lm --battery matsumoto-kurita';
export const rawWords = (count: string): string =>
  `prng generate mt19937 --seed 1 --format raw -n ${count}`;
export const MAKE_FILE = `${rawWords('5e8')} > 2gb.bin`;
const MAKE_GOOD_FILE = 'prng generate pcg32 --seed 1 --format raw -n 2^24 > good.bin';

/** A million lines of an expression in `u`, which gives a uniform real. */
const makeLines = (file: string, expression: string) =>
  `node -e "const u = Math.random; for (let i = 0; i < 1e3; i++) fs.appendFileSync('${file}', Array.from({ length: 1e3 }, () => ${expression} + '\\n').join(''))"`;

const ofNormals = shell(
  'prng report --input normals.txt --expect normal',
  3,
  makeLines('normals.txt', 'Math.sqrt(-2 * Math.log(1 - u())) * Math.cos(2 * Math.PI * u())'),
);
const ofUniforms = shell(
  'prng report --input uniforms.txt',
  3,
  makeLines('uniforms.txt', "require('crypto').randomInt(2 ** 47) / 2 ** 47"),
);

const MAKE_SHUFFLE =
  "echo 'export default () => { const a = []; for (let i = 0; i < 1000; i++) { const j = Math.floor(Math.random() * (i + 1)); a[i] = a[j]; a[j] = i; } return a; }' > shuffle.mjs";

export const longShuffles = (count: number) =>
  shell(`prng test shuffle.mjs --limit ${count}`, 1, MAKE_SHUFFLE);

const fishmanMoore = shell(`${FISHMAN_MOORE} --threads 2`, 1);

const deep = shell(`prng test mt19937 --battery deep --max-bytes ${2 ** 33} --threads 1`, 2);

const MT19937 = exponents(characteristicPolynomial(mt19937.parameters));

const reportOn = (name: string) =>
  row(`\`prng report ${name}\``, shell(`prng report ${name}`, 5).time);

const memoryOf = (line: string) => shell(line, 1, MAKE_FILE).memory;

export const JOBS: Row[] = [
  row(
    'spectral scores to dimension 8, modulo 2^32',
    loop('scores modulo 2^32'),
    pari('benchmark(32)'),
  ),
  row(
    'spectral scores of mrg32k3a',
    loop('scores of mrg32k3a'),
    pari('benchmark()', 'mrg-spectral'),
  ),
  primitivity("mt19937's polynomial", MT19937),
  primitivity('x^19937+x^881+1', [19937, 881, 0]),
  reportOn('mt19937'),
  row('a million values under `--expect normal`', ofNormals.time, {
    ...ofUniforms.time,
    label: 'our report on uniform ones',
  }),
  row('SmallCrush on mt19937', oneOff('small battery')),
  row('`deep` on 8 GB', deep.time),
];

export const SEARCHES: Row[] = [
  row(
    'spectral scores to dimension 8, modulo 2^64',
    loop('scores modulo 2^64'),
    pari('benchmark(64)'),
  ),
  row('all k(v) of mt19937', oneOff('k(v) of mt19937')),
  row('primitivity of x^44497+x^8575+1', oneOff('x^44497+x^8575+1')),
  row('a new tempered generator, w=32, n=19', oneOff('tempered n=19')),
  row('a new tempered generator, w=32, n=25', oneOff('tempered n=25')),
  row("Fishman and Moore's search, two threads", fishmanMoore.time),
  row("Fishman and Moore's search, memory", fishmanMoore.memory),
];

export const COMMANDS: Row[] = [
  row('`prng list`', startUp('prng list', ['list']), startUp('bare Node')),
  row('`prng inspect mt19937`', shell('prng inspect mt19937', 5).time),
  row('`prng inspect` of a complement type', shell('prng inspect complement:a=1083,m=2^64').time),
  reportOn('tt800'),
  reportOn('pcg32'),
  row('`prng report` on a file', shell('prng report --input good.bin', 5, MAKE_GOOD_FILE).time),
  row("the papers' Table 1, two threads", shell(`${TABLE_1} --threads 2`, 1).time),
  row('`standard` on a 2 GB file, memory', memoryOf('prng test --input 2gb.bin')),
  row('`standard` on a 2 GB pipe, memory', memoryOf('cat 2gb.bin | prng test --input -')),
  row(
    '`small` on a 2 GB pipe, memory',
    memoryOf('cat 2gb.bin | prng test --input - --battery small'),
  ),
  row('`deep` on 8 GB, memory', deep.memory),
  row('1 GB of `generate` into a pipe', shell(`${rawWords('2.5e8')} | cat > /dev/null`).time),
];
