// Small generators, good and bad, in the styles of public projects. Each is given as source text,
// with the call that its author meant and a plain version of its stream.

const SFC = `const t = (((a + b) | 0) + d) | 0; d = (d + 1) | 0; a = b ^ (b >>> 9); b = Math.imul(c, 9);
  c = (((c << 21) | (c >>> 11)) + t) | 0;`;
const MIX = `function mix(x) { x = Math.imul(x ^ (x >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97); return (x ^ (x >>> 15)) >>> 0; }`;
const mix = new Function(`return ${MIX}`)();

const stepping = (first, step, output) => {
  let state = first;
  return () => {
    state = step(state);
    return output(state);
  };
};
const weyl = (seed, scale = 2 ** 32) =>
  stepping(
    seed,
    (x) => (x + 0x9e3779b9) | 0,
    (x) => mix(x) / scale,
  );
const counted = (first) =>
  stepping(
    first - 1,
    (x) => x + 1,
    (x) => mix(Math.imul(x, 0x9e3779b9)) / 2 ** 32,
  );
const lehmer = (a, m, scale = m) =>
  stepping(
    1,
    (x) => (x * a) % m,
    (x) => x / scale,
  );
const randu = (scale?) => lehmer(65539, 2 ** 31, scale);
const sfc = new Function('a', 'b', 'c', 'd', `return () => { ${SFC} return (t >>> 0) / 2 ** 32; }`);
const splitmix = (seed) =>
  stepping(
    seed,
    (x) => BigInt.asUintN(64, x + 0x9e3779b97f4a7c15n),
    (x) => {
      const y = BigInt.asUintN(64, (x ^ (x >> 30n)) * 0xbf58476d1ce4e5b9n);
      const z = BigInt.asUintN(64, (y ^ (y >> 27n)) * 0x94d049bb133111ebn);
      return z ^ (z >> 31n);
    },
  );
const numbersIn = (call) => call.match(/\b\d+\b/g).map(Number);

/** The style, its code, its call, its bare stream (given that call), and its verdict. */
export const STYLES = [
  [
    'a closure over let',
    `${MIX} let s = 5; export const random = () => mix(s = (s + 0x9e3779b9) | 0) / 2 ** 32;`,
    'random()',
    () => weyl(5),
    'pass',
  ],
  [
    'a factory',
    `${MIX} export default function make(s) { return () => mix(s = (s + 0x9e3779b9) | 0) / 2 ** 32; }`,
    'make(1)()',
    () => weyl(1),
    'pass',
  ],
  [
    'a class in TypeScript',
    `export class Dice { constructor(private s: number) {}
    roll(sides: number): number { return 1 + Math.floor(this.nextFloat() * sides); }
    nextFloat(): number { return (this.s = (this.s * 65539) % 2 ** 31) / 2 ** 31; } }`,
    'new Dice(1).nextFloat()',
    () => randu(),
    'fail',
  ],
  [
    'a prototype',
    `function Lehmer(seed) { this.s = seed; }
    Lehmer.prototype.random = function () { return (this.s = (this.s * 65539) % 2 ** 31) / 2 ** 31; };
    module.exports = Lehmer;`,
    'new Lehmer(1).random()',
    () => randu(),
    'fail',
  ],
  [
    'a constructor that makes its methods',
    `${MIX} module.exports = function Rng(s) { this.draw = () => mix(s = (s + 0x9e3779b9) | 0); };`,
    'new Rng(1).draw()',
    () => weyl(1, 1),
    'pass',
  ],
  [
    'a static method',
    `${MIX} export class Rng { static s = 7; static next() { return mix(Rng.s = (Rng.s + 0x9e3779b9) | 0); } }`,
    'Rng.next()',
    () => weyl(7, 1),
    'pass',
  ],
  [
    'a getter',
    `export default class Rng { #s; constructor(seed) { this.#s = seed; }
    get value() { return this.#s = (this.#s * 65539) % 2 ** 31; } }`,
    'new Rng(1).value',
    () => randu(1),
    'fail',
  ],
  [
    'a default seed from the clock',
    `${MIX} export function make(seed = Date.now()) { return () => mix(seed = (seed + 0x9e3779b9) | 0) / 2 ** 32; }`,
    'make(1)()',
    () => weyl(1),
    'pass',
  ],
  [
    'a BigInt state',
    `export class SplitMix { constructor(seed) { this.x = seed; }
    next() { let z = this.x = BigInt.asUintN(64, this.x + 0x9e3779b97f4a7c15n);
      z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
      z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn); return z ^ (z >> 31n); } }`,
    'new SplitMix(1n).next()',
    () => splitmix(1n),
    'pass',
  ],
  [
    'destructured options',
    `${MIX} export const create = ({ seed, scale = 2 ** 32 }) => ({ float: () => mix(seed = (seed + 0x9e3779b9) | 0) / scale });`,
    'create({ seed: 1 }).float()',
    () => weyl(1),
    'pass',
  ],
  [
    'an options object',
    `export class Rng { constructor(options = {}) { this.s = options.seed ?? Date.now(); }
    random() { return (this.s = (this.s * 65539) % 2 ** 31) / 2 ** 31; } }`,
    'new Rng({ seed: 1 }).random()',
    () => randu(),
    'fail',
  ],
  [
    'four seeds',
    `export const sfc = (a, b, c, d) => () => { ${SFC} return (t >>> 0) / 2 ** 32; };`,
    /^sfc\((\d{6,}(, )?){4}\)\(\)$/,
    (call) => sfc(...numbersIn(call)),
    'pass',
  ],
  [
    'an array of seeds',
    `export function sfc(seeds) { let [a, b, c, d] = seeds; return () => { ${SFC} return (t >>> 0) / 2 ** 32; }; }`,
    /^sfc\(\[(\d{6,}(, )?){4}\]\)\(\)$/,
    (call) => sfc(...numbersIn(call)),
    'pass',
  ],
  [
    'a seed that must be text',
    `${MIX} export default function make(text) { let s = 0;
    for (let i = 0; i < text.length; i++) s = mix(s + text.charCodeAt(i));
    return () => mix(s = (s + 0x9e3779b9) | 0) / 2 ** 32; }`,
    'make("1")()',
    () => weyl(mix(49)),
    'pass',
  ],
  [
    'a generator function',
    'export function* numbers(s) { for (;;) yield s = (s * 65539) % 2 ** 31; }',
    'numbers(1).next()',
    () => randu(1),
    'fail',
  ],
  [
    'an iterator',
    `${MIX} function* all(s) { for (;;) yield mix(s = (s + 0x9e3779b9) | 0); } export const stream = all(3);`,
    'stream.next()',
    () => weyl(3, 1),
    'pass',
  ],
  [
    'an iterable class',
    `${MIX} export class Rng { constructor(seed) { this.s = seed; }
    *[Symbol.iterator]() { for (;;) yield mix(this.s = (this.s + 0x9e3779b9) | 0); } }`,
    'new Rng(1)[Symbol.iterator]().next()',
    () => weyl(1, 1),
    'pass',
  ],
  [
    'an object',
    'export const rng = { s: 1, int(max) { return Math.floor(this.random() * max); }, random() { return (this.s = (this.s * 65539) % 2 ** 31) / 2 ** 31; } };',
    'rng.random()',
    () => randu(),
    'fail',
  ],
  [
    'a hash of an index',
    `${MIX} export const noise = (i) => mix(Math.imul(i, 0x9e3779b9)) / 2 ** 32;`,
    'noise(0), noise(1), ...',
    () => counted(0),
    'pass',
  ],
  [
    'a sine of an index',
    'export const noise = (i) => { const x = Math.sin(i) * 100; return x - Math.floor(x); };',
    'noise(0), noise(1), ...',
    () =>
      stepping(
        -1,
        (i) => i + 1,
        (i) => Math.sin(i) * 100 - Math.floor(Math.sin(i) * 100),
      ),
    'fail',
  ],
  [
    'a hash of an index and a seed',
    `${MIX} export const noise = (position, seed = 0) => mix(Math.imul(position + seed * 99991, 0x9e3779b9)) / 2 ** 32;`,
    'noise(0, 1), noise(1, 1), ...',
    () => counted(99991),
    'pass',
  ],
  [
    'a step of a state',
    'export const step = (state) => (state * 65539) % 2 ** 31;',
    'x = step(x), from x = 1',
    () => randu(1),
    'fail',
  ],
  [
    'a step that gives a pair',
    `${MIX} export function next(seed) { const s = (seed + 0x9e3779b9) | 0; return [mix(s) / 2 ** 32, s]; }`,
    '[value, x] = next(x), from x = 1',
    () => weyl(1),
    'pass',
  ],
  [
    'a step that gives a record',
    `export function draw(seed) { const s = (seed * 65539) % 2 ** 31; return { seed: s, value: s / 2 ** 31 }; }`,
    '{ value, seed: x } = draw(x), from x = 1',
    () => randu(),
    'fail',
  ],
  [
    'srand and rand',
    'let s = 0; exports.srand = (seed) => { s = seed; }; exports.rand = () => s = (s * 65539) % 2 ** 31;',
    /^(rng\.)?rand\(\), after srand\(1\)$/,
    () => randu(1),
    'fail',
  ],
  [
    'a subclass',
    `${MIX} class Base { constructor(seed) { this.s = seed; } random() { return this.step() / 2 ** 32; } }
    export class Rng extends Base { step() { return mix(this.s = (this.s + 0x9e3779b9) | 0); } }`,
    'new Rng(1).random()',
    () => weyl(1),
    'pass',
  ],
  [
    'a state that all instances share',
    `${MIX} let s; export function make(seed) { s = seed; return () => mix(s = (s + 0x9e3779b9) | 0) / 2 ** 32; }`,
    'make(1)()',
    () => weyl(1),
    'pass',
  ],
  [
    'an enum and an interface',
    `${MIX} enum Step { Golden = 0x9e3779b9 } interface Rng { nextUint32(): number }
    export const make = (seed: number): Rng => ({ nextUint32: () => mix(seed = (seed + Step.Golden) | 0) });`,
    'make(1).nextUint32()',
    () => weyl(1, 1),
    'pass',
  ],
];

export const STYLE_VALUES = 200_000;
