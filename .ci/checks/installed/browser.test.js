import { once } from 'node:events';
import { createServer } from 'node:http';
import { runInThisContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { streamsOf } from '@prng/test-kit/random-streams';
import { buildSync } from 'esbuild';
import { expect, inject, test } from 'vitest';
import pins from '../../../packages/random/test/pins/released.json';
import { launchChromium, launchFirefox } from '../browsers.js';
import { entriesOf, LIBRARIES } from '../outside.js';

const { app } = inject('outside');

const bundle = (contents, format) =>
  buildSync({
    stdin: { contents, resolveDir: app },
    bundle: true,
    minify: true,
    write: false,
    format,
  }).outputFiles[0].text;

test.each([
  ['tgfsr', 'tt800', 8050],
  ['tgfsr', 'mt19937', 8000],
  ['tgfsr', 'mt19937_64', 8300],
  ['lcg', 'minstd', 8000],
  ['lcg', 'pcg32', 8000],
  ['lcg', 'pcg64', 8000],
  ['xorshift', 'xoshiro128pp', 8100],
  ['xorshift', 'xoshiro256pp', 8000],
  ['gfsr', 'f521', 8250],
  ['tgfsr', 'dsfmt19937', 8800],
])('@prng/%s: %s and one sampler fit in %i bytes, kernels included', (name, generator, bytes) => {
  const code = bundle(
    `import { ${generator} as create } from '@prng/${name}'; import { uniformInt } from '@prng/core'; console.log(uniformInt(create(1), 1, 6));`,
    'esm',
  );
  expect(code).toContain('0061736d');
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(bytes);
  // Each named generator has its listing, so this counts those that were pulled in.
  expect(code.match(/summary:/g)).toHaveLength(1);
});

test('a die of @prng/random/mini fits in 2,500 bytes, without WebAssembly', () => {
  const code = bundle(
    "import { createRandom } from '@prng/random/mini'; console.log(createRandom(1).int(1, 6));",
    'esm',
  );
  expect(code).not.toContain('WebAssembly');
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(2500);
});

test('with fillNormal, they fit in 12,000 bytes', () => {
  const code = bundle(
    "import { xoshiro256pp } from '@prng/xorshift'; import { fillNormal } from '@prng/core'; console.log(fillNormal(xoshiro256pp(1), new Float64Array(9)));",
    'esm',
  );
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(12_000);
});

test('esbuild has no warning on any entry point', () => {
  const contents = LIBRARIES.flatMap(entriesOf)
    .map((entry, i) => `export * as m${i} from '${entry}';`)
    .join('\n');
  const { warnings } = buildSync({
    stdin: { contents, resolveDir: app },
    bundle: true,
    write: false,
    format: 'esm',
  });
  expect(warnings.map(({ text }) => text)).toEqual([]);
});

test.each([
  ['Chromium', launchChromium],
  ['Firefox', launchFirefox],
])('the pinned streams of @prng/random hold in %s', async (_name, launch) => {
  const code = bundle(
    `import { createRandom } from '@prng/random'; globalThis.streams = (${streamsOf})(createRandom);`,
    'iife',
  );
  const browser = await launch();
  try {
    const page = await browser.newPage();
    expect(await page.evaluate(`${code}; streams`)).toEqual(pins.streams);
  } finally {
    await browser.close();
  }
});

const PROGRAM = `
  import { equidistribution, serialCorrelation, spectralTest } from '@prng/analysis';
  import { normal, simdEnabled } from '@prng/core';
  import { f521 } from '@prng/gfsr';
  import { minstd, pcg32 } from '@prng/lcg';
  import { report } from '@prng/report';
  import { reportPage } from '@prng/report/html';
  import { readNumbers } from '@prng/report/input';
  import { runTests } from '@prng/tests';
  import { mt19937, mt19937_64, tt800 } from '@prng/tgfsr';
  import { tgfsrPeriod } from '@prng/tgfsr/period';

  const exact = [
    ...[tt800, mt19937, mt19937_64, f521, minstd, pcg32].map((create) => {
      const rng = create('browser').jump(2n ** 70n);
      return [rng.fill(new Uint32Array(9000)).at(-1), rng.fill(new Float64Array(9000)).at(-1), normal(rng)];
    }),
    equidistribution(tt800(1)).k,
    tgfsrPeriod(tt800.parameters).period,
    spectralTest(minstd.parameters).dimensions.map(({ nuSquared }) => nuSquared),
    serialCorrelation(minstd.parameters).exact.numerator,
  ];
  const { results } = runTests(tt800(1), { limit: 2 ** 21 });
  const tests = results.map(({ value, p, verdict }) => [value?.toPrecision(9), p?.toPrecision(6), verdict]);
  globalThis.outcome = JSON.stringify({ simd: simdEnabled(), exact: exact.join(' '), tests: tests.join(' ') });

  globalThis.pageOnTable = async () => {
    const rows = Array.from(pcg32(1).fill(new Float64Array(500)), (u) => '"a, b",' + u);
    const file = await readNumbers(new TextEncoder().encode(rows.join('\\n')));
    return reportPage(await report(file));
  };
`;

test.each([
  ["script-src 'self' 'wasm-unsafe-eval'", true],
  ["script-src 'self'", false],
])('Chromium gives the numbers of Node under "%s"', async (policy, simd) => {
  const code = bundle(PROGRAM, 'iife');
  const inNode = JSON.parse(runInThisContext(`${code}; outcome`));
  expect(inNode.simd).toBe(true);
  const server = createServer((request, response) => {
    const isScript = request.url === '/program.js';
    response.writeHead(200, {
      'content-type': isScript ? 'text/javascript' : 'text/html',
      'content-security-policy': policy,
    });
    response.end(isScript ? code : '<script src="program.js"></script>');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`, { timeout: 120_000 });
    expect(JSON.parse(await page.evaluate(() => globalThis.outcome))).toEqual({ ...inNode, simd });
    expect(await page.evaluate(() => globalThis.pageOnTable())).toMatch(/column 2 of a table/);
  } finally {
    await browser.close();
    server.close();
  }
});
