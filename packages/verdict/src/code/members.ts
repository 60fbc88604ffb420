// The methods, getters and exports that numbers might be drawn from.
import { type Callable, requiredOf, type Signature, signatureOf } from './signature.js';

export interface Member {
  key: string | symbol;
  /** For a function. */
  signature?: Signature;
  isGetter: boolean;
  /** How far up the chain of prototypes it stands. */
  level: number;
}

/** Arrays and the like are iterable, but are data. */
export function isCode(value: unknown): value is object {
  if (typeof value === 'function') return true;
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return false;
  return ![Array, Map, Set, Promise].some((kind) => value instanceof kind);
}

const BUILT_IN = [Object.prototype, Function.prototype, null];
const OF_EVERY_FUNCTION = ['constructor', 'prototype', 'arguments', 'caller'];

/** Looks at them without running any getter but a module's, which only hand on its exports. */
export function membersOf(holder: object, isModule: boolean): Member[] {
  const members = new Map<string | symbol, Member>();
  for (let owner = holder, level = 0; !BUILT_IN.includes(owner); level++) {
    for (const key of Reflect.ownKeys(owner)) {
      const isWanted =
        typeof key === 'string' ? !OF_EVERY_FUNCTION.includes(key) : key === Symbol.iterator;
      if (!isWanted || members.has(key)) continue;
      const { get, value: own } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      const value = isModule ? Reflect.get(holder, key) : own;
      const isGetter = get !== undefined && !isModule;
      const signature = typeof value === 'function' ? signatureOf(value as Callable) : undefined;
      if (isGetter || isCode(value)) members.set(key, { key, signature, isGetter, level });
    }
    owner = Object.getPrototypeOf(owner);
  }
  return [...members.values()];
}

export const needsArguments = ({ signature }: Member): boolean =>
  requiredOf(signature?.parameters ?? []).length > 0;

const FRACTIONS = [
  ...['random', 'nextfloat', 'nextdouble', 'float', 'double', 'rand', 'rnd', 'uniform', 'real'],
  ...['getrandom', 'nextrandom', 'randomfloat', 'nextnumber', 'nextreal', 'frac', 'genrandres53'],
];
const INTEGERS = [
  ...['nextu32', 'uint32', 'u32', 'next32', 'nextuint', 'nextint32', 'int32', 'genrandint32'],
  ...['nextuint64', 'nextu64', 'uint64', 'u64', 'next64', 'nextint', 'nextlong', 'int', 'value'],
];

/**
 * Those with the usual names that need no argument, the preferred first. A class's `next` is often
 * its bare step, whose range is unclear. An object's comes first, since saved streams rest on that.
 */
export function usualAmong(members: Member[], isInstance: boolean): Member[] {
  const middle = isInstance ? [...FRACTIONS, 'next'] : ['next', ...FRACTIONS];
  const order = ['nextuint32', ...middle, ...INTEGERS, 'symbol(symbol.iterator)'];
  const placeOf = ({ key }: Member) => order.indexOf(String(key).toLowerCase().replaceAll('_', ''));
  return members
    .filter((member) => placeOf(member) >= 0 && !needsArguments(member))
    .filter(({ signature, isGetter }) => isGetter || signature?.returnsValue)
    .filter(({ signature }) => !signature?.isConstructor)
    .sort((a, b) => placeOf(a) - placeOf(b));
}

const SEEDER_NAME = /^((re|set)?_?seed|s(et)?_?rand(om)?(_?seed)?|init(iali[sz]e|_?genrand)?)$/i;

/** A method such as `seed` or `srand`, which starts its object afresh. */
export const isSeeder = ({ key, signature }: Member): boolean =>
  SEEDER_NAME.test(String(key)) && (signature?.parameters.length ?? 0) > 0;

/** Trying these would disturb the state, or give something else than draws. */
const UPKEEP_NAME =
  /^((get|set)?_?([sS]eed|[sS]tate)|set[A-Z_].*|reset|clone|copy|to[A-Z].*|valueOf|(long_?)?[jJ]ump|skip|fork|split)$/;

export const isUpkeep = (member: Member): boolean =>
  isSeeder(member) || UPKEEP_NAME.test(String(member.key)) || /^_/.test(String(member.key));
