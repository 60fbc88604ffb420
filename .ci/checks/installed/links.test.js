// Follows every link of the manual, and of the packages as they are installed.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { PAGES, PUBLISHED, root } from '../outside.js';

const { app } = inject('outside');

const proseOf = (path) => readFileSync(path, 'utf8').replace(/^```.*?^```/gms, '');

const anchorsOf = (path) =>
  Array.from(proseOf(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** A link to a site counts too, since nothing here could check it. */
function deadLinksOf(path) {
  const links = proseOf(path).match(/(?<=\]\()[^)]+|(?<=(src|href)=")[^"]+/g) ?? [];
  return links.filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(path), file) : path;
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
}

test.each(PAGES)('the links of %s lead to a page and a heading', (page) => {
  expect(deadLinksOf(join(root, page))).toEqual([]);
});

test.each(PUBLISHED)('so do those of @prng/%s, once it is installed', (name) => {
  expect(deadLinksOf(join(app, 'node_modules/@prng', name, 'README.md'))).toEqual([]);
});
