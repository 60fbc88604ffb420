import { readFileSync } from 'node:fs';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { commandLine } from '../run.js';

const { prng, path, write, expectRefusal } = commandLine();

const pageOf = (name) => {
  const text = readFileSync(path(name), 'utf8');
  expect(text.length).toBeLessThan(1e6);
  const { document } = parseHTML(text);
  expect(document.querySelectorAll('script, link, img, [src], [href]')).toHaveLength(0);
  return {
    document,
    topics: [...document.querySelectorAll('h2')].map((title) => title.textContent),
  };
};

test('a page shows what applies, for as many generators as it takes', () => {
  prng(
    'report randu minstd java drand48 t1600 f521 --limit 2^20 --only weight,runs,bit-cycles --html page.html',
  );
  const { document, topics } = pageOf('page.html');
  expect(document.querySelector('h3').textContent).toMatch(/randu is rejected/);
  expect(topics).toEqual([
    'Successive triples',
    'Bit positions',
    'Successive pairs',
    'Spectral test',
    'Serial correlation',
    'Equidistribution',
    'Weight distribution',
    'Runs up and down',
    'Statistical tests',
    'To reproduce this page',
  ]);
  expect(document.querySelector('pre').textContent).toMatch(
    /^prng report randu .* --html page.html$/,
  );
});

test("a file's name and titles are only text on its page, and the file is never overwritten", () => {
  const name = '<img src=x>.csv';
  const title = '<script>alert(1)</script>';
  write(
    name,
    `id,${title}\n${prng('generate tt800 --seed 1 -n 500').stdout.replace(/.+/g, '7,$&')}`,
  );
  expect(prng(['report', '--input', name, '--column', title, '--html', 'file.html']).status).toBe(
    0,
  );
  const { document, topics } = pageOf('file.html');
  expect(document.querySelector('h1').textContent).toBe(`Report on ${name}`);
  expect(topics[0]).toBe('Successive pairs');
  expectRefusal(['report', '--input', name, '--html', name], /overwrite the input/);
});

test('a search plots correlation against multiplier', () => {
  prng('search multiplier --modulus 4093 --top all --html search.html');
  expect(pageOf('search.html').document.querySelectorAll('circle').length).toBeGreaterThan(1100);
});
