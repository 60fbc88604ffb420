// Apart from the readers, so that a list of options can be shown without loading them.

const inEitherOrder = (name: string) => [name, `${name}le`, `${name}be`];

export const RAW_FORMATS = [
  'raw',
  'raw8',
  ...['raw16', 'raw32', 'raw64', 'float32', 'float64'].flatMap(inEitherOrder),
];

/** What the option `inputFormat` takes. */
export const INPUT_FORMATS: readonly string[] = [
  ...['list', 'csv', 'json', 'jsonl', 'numbered', 'r-console', 'dieharder'],
  ...['bits', 'digits', 'symbols', 'hex', 'dump', 'base64', 'uuid'],
  ...['npy', 'packed-msb', 'packed-lsb', ...RAW_FORMATS],
];
