import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.resetModules();
});

test('a big-endian host is refused, and gets no kernel', async () => {
  vi.resetModules();
  // The high byte first, as on s390x.
  vi.stubGlobal('Uint16Array', { of: (value) => Uint8Array.of(value >> 8, value) });
  const { RandomGenerator, simdEnabled } = await import('../src/index.js');
  expect(() => new RandomGenerator({ floatSplit: 27 })).toThrow(/big-endian/);
  expect(simdEnabled()).toBe(false);
});
