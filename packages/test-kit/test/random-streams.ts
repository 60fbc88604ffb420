/** What one seed gives by each method. A browser runs this too. */
export function streamsOf(createRandom) {
  const letters = [...'abcdefgh'];
  const weights = [1, 2, 3, 4, 5, 6, 7, 8];
  const calls = [
    ['float'],
    ['float', -1, 1],
    ['int', 1, 6],
    ['int', 0, 2 ** 40],
    ['boolean', 0.3],
    ['pick', letters],
    ['shuffle', letters],
    ['sample', letters, 3],
    ['sample', letters, 3, weights],
    ['normal', 1, 2],
    ['lognormal', 0, 3],
    ['exponential', 2],
    ['gamma', 0.3, 2],
    ['gamma', 7],
    ['beta', 0.2, 0.7],
    ['beta', 2, 5],
    ['poisson', 4],
    ['poisson', 500],
    ['binomial', 10, 0.3],
    ['binomial', 500, 0.7],
    ['geometric', 0.01],
    ['studentT', 0.7],
    ['studentT', 5],
    ['chiSquare', 3],
    ['cauchy', 1, 2],
    ['weibull', 1.5, 2],
    ['pareto', 3, 2],
    ['triangular', 0, 1, 3],
    ['zipf', 1000, 1.1],
  ];
  const draws = calls.map(([method, ...args]) => [
    `${method}(${args})`,
    (random) => () => random[method](...args),
  ]);
  draws.push(
    ['weighted', (random) => random.weighted(letters, weights)],
    ['fork', (random) => () => random.fork('a', random.int(0, 99), 0.5).float()],
  );
  return Object.fromEntries(
    draws.map(([name, start]) => {
      const values = Array.from({ length: 5000 }, start(createRandom('pinned')));
      const digest = [...values.join()].reduce(
        (hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0,
        0,
      );
      return [name, `${values[0]}; ${digest}`];
    }),
  );
}
