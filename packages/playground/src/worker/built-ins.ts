// What code adds to the built-in objects, as in `Math.seededRandom = ...` or `Array.prototype.shuffle = ...`.

/** Something that the code has added, and how a module would export it. */
export interface Addition {
  key: string;
  exported: [name: string, value: unknown];
}

type Exporter = (key: string, keys: string[]) => Addition['exported'];

/** `Math` with only these of its functions to be seen, so that they are called as its methods. */
function viewOfMath(keys: string[]): object {
  const constants = Reflect.ownKeys(Math).filter(
    (key) => !Object.getOwnPropertyDescriptor(Math, key)?.configurable,
  );
  return new Proxy(Math, { ownKeys: () => [...keys, ...constants] });
}

/** A method of arrays, as a function of an array. */
const ofArray = (key: string) => (items: unknown[]) => Reflect.get(items, key).call(items);

const HOLDERS: [holder: object, exporter: Exporter][] = [
  [globalThis, (key) => [key, Reflect.get(globalThis, key)]],
  [Math, (_key, keys) => ['Math', viewOfMath(keys)]],
  [Array.prototype, (key) => [key, ofArray(key)]],
];

/** No getter is run, since some of a worker's throw in a sandbox. */
function valuesOf(holder: object): Map<string, unknown> {
  const properties = Object.entries(Object.getOwnPropertyDescriptors(holder));
  return new Map(properties.map(([key, { value }]) => [key, value]));
}

/** Call it before the code runs. What it gives then tells the functions and objects that are new. */
export function watchBuiltIns(): () => Addition[] {
  const before = HOLDERS.map(([holder]) => valuesOf(holder));
  return () =>
    HOLDERS.flatMap(([holder, exporter], i) => {
      const keys = [...valuesOf(holder)]
        .filter(([key, value]) => Object(value) === value && value !== before[i].get(key))
        .map(([key]) => key);
      return keys.map((key) => ({ key, exported: exporter(key, keys) }));
    });
}
