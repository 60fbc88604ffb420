// Runs a file as a bundler would, and TypeScript as its tsconfig says.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig';
import { createJiti, type TransformOptions } from 'jiti';

/** The project that has the file, among this one and those that it refers to, as in Vite's layout. */
function projectWith(
  file: string,
  project: TsConfigResult,
  seen = new Set<string>(),
): TsConfigResult | undefined {
  if (seen.has(project.path)) return undefined;
  seen.add(project.path);
  for (const reference of project.config.references ?? []) {
    const target = resolve(dirname(project.path), reference.path);
    const path = target.endsWith('.json') ? target : resolve(target, 'tsconfig.json');
    const found = projectWith(file, { path, config: parseTsconfig(path) }, seen);
    if (found) return found;
  }
  return createFilesMatcher(project)(file) ? project : undefined;
}

interface Settings {
  project?: TsConfigResult;
  /** Why the tsconfig could not be loaded. */
  problem?: string;
}

function settingsFor(file: string): Settings {
  let nearest: TsConfigResult | undefined;
  try {
    nearest = getTsconfig(dirname(file)) ?? undefined;
    return { project: nearest && (projectWith(file, nearest) ?? nearest) };
  } catch (error) {
    return { project: nearest, problem: (error as Error).message };
  }
}

/**
 * Below the target ES2022, fields are assigned in the constructor, after its parameter properties. That
 * order also suits nearly all other code, so it is taken where the tsconfig cannot be loaded.
 */
function assignsFields({ project, problem }: Settings): boolean {
  if (!project) return problem !== undefined;
  return project.config.compilerOptions?.useDefineForClassFields !== true;
}

/** jiti knows only the later order. The compiler takes a while to load, so only classes get it. */
function withFieldsInOrder(options: TransformOptions): TransformOptions {
  const { source, filename, ts: isTypeScript } = options;
  if (!isTypeScript || !filename || !/\bclass\b/.test(source)) return options;
  const settings = settingsFor(filename);
  if (!assignsFields(settings)) return options;
  const ts: typeof import('typescript') = createRequire(import.meta.url)('typescript');
  const { outputText, diagnostics = [] } = ts.transpileModule(source, {
    fileName: filename,
    reportDiagnostics: true,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
      useDefineForClassFields: false,
      experimentalDecorators: settings.project?.config.compilerOptions?.experimentalDecorators,
    },
  });
  // The compiler would mend a fault of syntax as it sees fit, where jiti points it out.
  return diagnostics.length > 0 ? options : { ...options, source: outputText };
}

/** jiti reads `paths` only from a file named tsconfig.json, so for another it gets one that extends it. */
async function withFolderOf<Result>(
  project: TsConfigResult | undefined,
  work: (folder: string | false) => Promise<Result>,
): Promise<Result> {
  if (!project) return work(false);
  if (basename(project.path) === 'tsconfig.json') return work(dirname(project.path));
  const folder = mkdtempSync(join(tmpdir(), 'prng-'));
  try {
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ extends: project.path }));
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function importCompiled(path: string): Promise<unknown> {
  const { project, problem } = settingsFor(path);
  const common = { fsCache: false, interopDefault: false };
  const compiler = createJiti(path, common);
  const transform = (options: TransformOptions) => ({
    code: compiler.transform(withFieldsInOrder(options)),
  });
  try {
    return await withFolderOf(project, (tsconfigPaths) =>
      createJiti(path, { ...common, tsconfigPaths, transform }).import(path),
    );
  } catch (error) {
    if (problem === undefined || Object(error).code !== 'MODULE_NOT_FOUND') throw error;
    const [missing] = (error as Error).message.split('\n');
    throw new Error(
      `${missing}, and its tsconfig, which may say where that is, cannot be loaded: ${problem}`,
    );
  }
}
