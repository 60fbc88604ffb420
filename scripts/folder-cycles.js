// Cycles between folders. An import links the two neighbours, files or folders, in which its ends lie.
import { sep } from 'node:path';

/**
 * @param {string} from
 * @param {string} to
 */
function neighboursOf(from, to) {
  const [a, b] = [from.split(sep), to.split(sep)];
  const depth = 1 + a.findIndex((name, i) => name !== b[i]);
  return [a.slice(0, depth).join('/'), b.slice(0, depth).join('/')];
}

/**
 * Each cycle that a depth-first search closes, as the neighbours along it.
 * @param {[from: string, to: string][]} imports paths from one directory
 */
export function folderCycles(imports) {
  /** @type {Map<string, Set<string>>} */
  const links = new Map();
  for (const [from, to] of imports.map((ends) => neighboursOf(...ends))) {
    links.set(from, (links.get(from) ?? new Set()).add(to));
  }

  /** @type {string[][]} */
  const cycles = [];
  const finished = new Set();
  /**
   * @param {string} place
   * @param {string[]} path
   */
  function visit(place, path) {
    if (path.includes(place)) {
      cycles.push([...path.slice(path.indexOf(place)), place]);
    } else if (!finished.has(place)) {
      for (const next of links.get(place) ?? []) visit(next, [...path, place]);
      finished.add(place);
    }
  }
  for (const place of links.keys()) visit(place, []);
  return cycles;
}
