// In the CommonJS build, `import('@prng/verdict')` would load it a second time, as ESM, with all the
// packages below it. A dynamic import of this file is as lazy, and becomes a `require`.
export { doPiece, inspect, report, runBattery } from '@prng/verdict';
