import { expect, test } from 'vitest';
import { commandLine } from './run.js';

const { json, expectRefusal } = commandLine();

/** A register that feeds back its stages `long` and `short`, and `flip` with them. */
function captured(long, short, flip) {
  const bits = Array.from({ length: long }, (_, i) => Number(i === 2));
  while (bits.length < 128) bits.push(bits.at(-long) ^ bits.at(-short) ^ flip);
  return bits.join('');
}

const asHex = (bits, order) =>
  bits.replace(/.{8}/g, (byte) =>
    Number.parseInt(order([...byte]).join(''), 2)
      .toString(16)
      .padStart(2, '0'),
  );

test('XNOR feedback gives the polynomial of the register', () => {
  expect(json(`poly --from-bits ${captured(10, 7, 1)}`)).toMatchObject({
    polynomial: 'x^10+x^3+1',
    inverted: true,
    primitive: true,
  });
});

test.each([
  ['msb', (bits) => bits],
  ['lsb', (bits) => bits.reverse()],
])('hexadecimal with the %s first is read so, and its pattern named', (bitOrder, order) => {
  const found = json(`poly --from-bits ${asHex(captured(15, 14, 0), order)}`);
  expect(found).toMatchObject({
    polynomial: 'x^15+x+1',
    inverted: false,
    bitOrder,
    knownAs: 'PRBS15',
  });
  expect(found.notes.join()).toContain('The standards write its reciprocal, x^15+x^14+1');
});

test('a name stands for its terms', () => {
  expect(json('poly prbs-9')).toMatchObject({ polynomial: 'x^9+x^5+1', knownAs: 'PRBS9' });
  expect(json('inspect gfsr:poly=PRBS31,w=8').period).toBe(String(2 ** 31 - 1));
  expectRefusal('poly PRBS8', /the names are PRBS7, PRBS9/);
});
