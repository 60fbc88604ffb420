import { ensureCommand } from '../../../scripts/command.js';

/** The tests run the command in processes of its own, and Node cannot run TypeScript. */
export default async function bundleCommand(project) {
  await ensureCommand();
  project.onTestsRerun(ensureCommand);
}
