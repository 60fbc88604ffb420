// The items of a shuffle, a sample or a table of weights may be anything. An object is told by its
// identity where it keeps that, and by its contents where it is made anew for each call.
import { ValueError } from './values.js';

const isObject = (item: unknown): item is object => Object(item) === item;

/** The values of the getters that its class has, which show what private fields hold. */
function gettersOf(item: object): Record<string, unknown> {
  const prototype = Object.getPrototypeOf(item);
  if (prototype === null || prototype === Object.prototype || Symbol.iterator in item) return {};
  const descriptors = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  return Object.fromEntries(
    descriptors.flatMap(([key, { get }]) => (get ? [[key, get.call(item)]] : [])),
  );
}

function contentsOf(item: object): string {
  const seen = new Set<unknown>();
  const plain = (_key: string, part: unknown) => {
    if (typeof part === 'bigint') return String(part);
    if (typeof part !== 'object' || part === null) return part;
    // An item may refer to its deck, and so to itself.
    if (seen.has(part)) return undefined;
    seen.add(part);
    return Symbol.iterator in part
      ? [...(part as Iterable<unknown>)]
      : { ...part, ...gettersOf(part) };
  };
  return JSON.stringify(item, plain) ?? '';
}

const hasOwnText = (item: object) =>
  typeof item.toString === 'function' &&
  !Array.isArray(item) &&
  item.toString !== Object.prototype.toString;

/** What equal items have in common: a primitive itself, or all that an object shows. */
export function keyOf(item: unknown): unknown {
  if (typeof item !== 'object' || item === null) return item;
  return `${hasOwnText(item) ? String(item) : ''}\0${contentsOf(item)}`;
}

const LONGEST_LABEL = 60;

/** What a message calls an item. */
export function itemLabel(item: unknown): string {
  if (!isObject(item)) return String(item);
  if (typeof item === 'function') return item.name || 'a function';
  return hasOwnText(item) ? String(item) : contentsOf(item).slice(0, LONGEST_LABEL);
}

/** Tells which of some known items a value is. */
export class ItemMatcher {
  readonly #byIdentity: Set<unknown>;
  readonly #byKey = new Map<unknown, unknown[]>();

  /** `lasting` are the objects that are expected to come again themselves. */
  constructor(lasting: Iterable<unknown>) {
    this.#byIdentity = new Set([...lasting].filter(isObject));
    for (const item of this.#byIdentity) {
      const key = keyOf(item);
      this.#byKey.set(key, [...(this.#byKey.get(key) ?? []), item]);
    }
  }

  /** The lasting object that it is, or is a copy of. Anything else gives its key. */
  match(value: unknown): unknown {
    if (!isObject(value) || this.#byIdentity.has(value)) return value;
    const key = keyOf(value);
    const alike = this.#byKey.get(key);
    return alike?.length === 1 ? alike[0] : key;
  }
}

/** The objects that stand in more than half of these lists, and in two or more. */
export function lastingObjects(lists: ArrayLike<unknown>[]): unknown[] {
  const counts = new Map<unknown, number>();
  for (const list of lists) {
    for (const item of new Set(Array.from(list).filter(isObject))) {
      counts.set(item, (counts.get(item) ?? 0) + 1);
    }
  }
  return [...counts].flatMap(([item, count]) =>
    count > Math.max(1, lists.length / 2) ? [item] : [],
  );
}

/** A value as a list of items. Throws if it is none. `kind` is what it should be, such as "a shuffle". */
export function listIn(value: unknown, index: number, kind: string): ArrayLike<unknown> {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return value as ArrayLike<unknown>;
  if (Symbol.iterator in Object(value)) return [...(value as Iterable<unknown>)];
  throw new ValueError(index, `${itemLabel(value)} is not ${kind}, which is a list of items`);
}
