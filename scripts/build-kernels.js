// Compiles the package's assembly/<name>.kernel.ts into src/generated/<name>.ts, as hexadecimal,
// which gzip packs a tenth tighter than base64.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const options =
  '-O3 --shrinkLevel 2 --converge --noAssert --enable simd --runtime stub --importMemory';

mkdirSync('src/generated', { recursive: true });
for (const file of readdirSync('assembly').filter((name) => name.endsWith('.kernel.ts'))) {
  let hex = '';
  const { error, stderr } = await asc.main(
    [`assembly/${file}`, '--outFile', 'kernel.wasm', '--noExportMemory', ...options.split(' ')],
    {
      writeFile(_name, contents) {
        hex = Buffer.from(contents).toString('hex');
      },
    },
  );
  if (error) throw new Error(`assembly/${file} does not compile:\n${stderr}`);
  writeFileSync(
    `src/generated/${file.replace('.kernel', '')}`,
    `// Compiled from assembly/${file}.\nexport const binary: string = '${hex}';\n`,
  );
}
