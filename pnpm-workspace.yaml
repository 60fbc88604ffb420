packages:
  - packages/*
  - tools
onlyBuiltDependencies:
  - esbuild
# The tools stand in a package of their own, since npm installs all of the root's devDependencies
# for anyone who takes the command from git. These links let every package use them all the same.
publicHoistPattern:
  - "@arethetypeswrong/cli"
  - "@biomejs/biome"
  - "@changesets/cli"
  - "@types/node"
  - fast-check
  - playwright-core
  - pnpm
  - publint
  - puppeteer-core
  - tsup
  - turbo
  - typedoc
  - typescript
  - vite
  - vitest
  - yaml
