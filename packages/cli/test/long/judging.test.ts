import { inspect } from '@prng/verdict';
import { listGenerators } from '@prng/verdict/generators';
import { expect, test } from 'vitest';
import { inspectionLines } from '../../src/terminal/inspection.js';
import { commandLine, unwrapped, widest } from '../run.js';

const { prng, json, write, expectRefusal } = commandLine();

test.each(listGenerators().filter(({ period }) => !/\^\d{4}/.test(period)))(
  'the proofs of $name fit the terminal',
  async ({ name }) => {
    expect(widest(inspectionLines(await inspect(name)).join('\n'))).toBeLessThanOrEqual(80);
  },
);

test('list and help fit the terminal, and every command has an example', () => {
  expect(json('list').generators.map(({ name }) => name)).toContain('tt800');
  expect(json('list --modulus 2^31-1').generators[0].name).toBe('lcg:a=2100005341,m=2147483647');
  expect(widest(prng('list').stdout)).toBeLessThanOrEqual(80);
  for (const name of [
    'list',
    'generate',
    'inspect',
    'test',
    'report',
    'poly',
    'merge',
    'search',
    'search multiplier',
    'search tempering',
  ]) {
    const { stdout, status } = prng(`${name} --help`);
    expect([status, stdout.includes(`\n  prng ${name}`), widest(stdout) <= 80], name).toEqual([
      0,
      true,
      true,
    ]);
  }
  expectRefusal('reprot tt800', /Did you mean report/);
});

test('inspect, as JSON', () => {
  expect(json('inspect minstd --dimensions 3 --lags 1')).toMatchObject({
    period: '2147483646',
    maximalPeriod: true,
    spectral: {
      latticeModulus: '2147483647',
      dimensions: [
        { t: 2, nuSquared: '282475250' },
        { t: 3, nuSquared: '408197' },
      ],
    },
    serialCorrelation: [{ lag: 1 }],
    equidistribution: null,
  });
  expect(json('inspect complement:a=1083,m=2^16').serialCorrelation[0].exact).toBe(
    '11773/12638064640',
  );
  expect(json('inspect t800').polynomial).toMatchObject({
    degree: 800,
    terms: 93,
    primitive: true,
  });
  expect(json('inspect tgfsr:w=32,n=25,m=7,a=0x8b8fd028')).toMatchObject({
    period: null,
    maximalPeriod: false,
    reasons: { period: expect.stringMatching(/reducible/) },
  });
  expect(json('inspect gfsr:poly=x^1289+x^99+1')).toMatchObject({
    period: null,
    maximalPeriod: null,
  });
  expect(json('inspect randu --seed 2')).toMatchObject({
    period: String(2 ** 28),
    maximalPeriod: false,
  });
  expectRefusal('inspect randu --seed 0', /locks a multiplicative generator/);
});

test('inspect warns of a trinomial, a short phase distance and equal columns', () => {
  expect(json('inspect l521').warnings.join()).toMatch(/trinomial.*s0 is 52,100/);
  write('words.txt', '3 0 3 3 0');
  expect(json('inspect gfsr:poly=x^5+x^2+1,w=2 --words words.txt')).toMatchObject({
    equidistribution: { k: [5, 0] },
    phaseDistance: null,
  });
});

test('the text names each test, and has every statistic with --verbose', () => {
  const args = 'test pf89 --limit 1000';
  const { results } = json(args);
  const rowsOf = (text) =>
    text.split('\n').filter((line) => / (pass|structure|skipped)$/.test(line));
  const brief = prng(args).stdout;
  const verbose = prng(`${args} --verbose`).stdout;
  expect(brief.split(/[\s,]+/)).toEqual(
    expect.arrayContaining(results.map(({ test: name }) => name)),
  );
  expect(rowsOf(verbose)).toHaveLength(results.filter(({ value }) => value !== null).length);
  expect(widest(brief + verbose)).toBeLessThanOrEqual(80);
});

test('single tests, and a weight test of any size', () => {
  expect(json('test mt19937 --seed 5489 --only linear-complexity')).toMatchObject({
    verdict: 'fail',
    results: [{ value: 9926 }, { verdict: 'pass' }],
  });
  expect(json('test t800 --only weight --block-length 128 --threshold 1/4')).toMatchObject({
    verdict: 'fail',
    results: { length: 3, 0: { setting: 'N=128 >=0.25' } },
  });
  expectRefusal('test', /name a generator/);
  expectRefusal('test tt800 --range 1:6', /--range applies to data/);
});

test("the papers' table of weights", () => {
  const { stdout, status } = prng('test t800 f521 --battery matsumoto-kurita --only weight');
  expect(stdout).toMatch(/N=1024.*f521 [^\n]* -3\d\d!.*N=256.*t800 [^\n]* -4\d!/s);
  expect(status).toBe(1);
});

test('poly', () => {
  expect(json('poly x^17+x^2+1')).toMatchObject({
    degree: 17,
    irreducible: false,
    primitive: false,
    order: '114681',
    factors: [{ degree: 3 }, { degree: 14 }],
  });
  expect(json('poly x^3 + x + 1')).toMatchObject({
    primitive: true,
    cycle: '1011100',
    reciprocal: 'x^3+x^2+1',
    reciprocalCycle: '1110100',
  });
  expect(json('poly x^607+x^275+1').irreducible).toBe(false);
  expect(json('poly --lags 521,32').polynomial).toBe('x^521+x^489+1');
  expect(json('poly --from-bits -', { input: '11111000110111\n' }).polynomial).toBe('x^5+x^2+1');
  expectRefusal('poly 17,3', /--taps/);
  expectRefusal('poly x^99999999+x+1', /limit/);
});

test('inspect takes a file, and names the recurrence in it', () => {
  write('planes.txt', prng('generate randu --seed 1 -n 1000').stdout);
  const { stdout, status } = prng('inspect --input planes.txt');
  expect(status).toBe(0);
  expect(unwrapped(stdout)).toMatch(/those of RANDU.*lie on 15 planes/);
  expect(prng('inspect --input planes.txt --strict').status).toBe(1);
});
