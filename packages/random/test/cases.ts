/** The expectations whose names are not those of their methods. */
export const METHOD_OF = { t: 'studentT', chisquare: 'chiSquare' };

/** A method, its arguments, and what its values are meant to be. */
const of = (family, names, ...sets) =>
  sets.map((values) => [
    METHOD_OF[family] ?? family,
    values,
    `${family}:${names.map((name, i) => `${name}=${values[i]}`)}`,
  ]);

export const DISTRIBUTIONS = [
  ['float', [-1, 3], 'uniform:min=-1,max=3'],
  ['int', [-2, 9], 'uniform:min=-2,max=9'],
  ['boolean', [0.1], 'weights:true=1,false=9'],
  ...of('normal', ['mean', 'sd'], [0, 1], [1e6, 1e-2]),
  ...of('lognormal', ['mu', 'sigma'], [0, 1], [-20, 30]),
  ...of('exponential', ['rate'], [2], [1e-12]),
  ...of('gamma', ['shape', 'scale'], [2, 3], [1, 1], [0.05, 1], [0.001, 1], [1e12, 1]),
  ...of('beta', ['a', 'b'], [2, 5], [0.5, 0.5], [0.01, 0.02], [0.3, 1e6], [1e9, 2e9]),
  ...of('poisson', ['mean'], [0.001], [4], [9.99], [10], [33.3], [1e6], [1e14]),
  ...of(
    'binomial',
    ['n', 'p'],
    [10, 0.3],
    [20, 0.5],
    [100, 0.1],
    [1000, 0.97],
    [1e9, 5e-9],
    [1e14, 0.4],
  ),
  ...of('geometric', ['p'], [0.2], [0.999], [1e-9]),
  ...of('t', ['df'], [5], [1], [0.05], [1e9]),
  ...of('chisquare', ['df'], [3], [0.1], [1e10]),
  ...of('cauchy', ['location', 'scale'], [0, 1], [-50, 1e-3]),
  ...of('weibull', ['shape', 'scale'], [2, 1], [0.02, 5], [500, 1e3]),
  ...of('pareto', ['shape', 'scale'], [3, 1], [0.05, 2], [1e4, 7]),
  ...of('triangular', ['min', 'mode', 'max'], [0, 1, 3], [-2, -2, 5], [1, 9, 9]),
  ...of('zipf', ['n', 's'], [100, 1], [7, 0], [64, 0.5], [1e6, 2.5], [1e12, 1]),
];
