import { execSync } from 'node:child_process';

const build = () => execSync('turbo run build --filter=@prng/cli');

/** The tests run the built command. Where turbo started them, it has seen to that already. */
export default function buildCommand(project) {
  if (!process.env.TURBO_HASH) build();
  project.onTestsRerun(build);
}
