// Compiles the kernels that standard input lists.
// The binary is written in hexadecimal, which gzip packs a tenth tighter than base64.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import asc from 'assemblyscript/asc';

const OPTIONS =
  '-O3 --shrinkLevel 2 --converge --noAssert --enable simd --runtime stub --importMemory --noExportMemory';

for (const { source, target, header } of JSON.parse(readFileSync(0, 'utf8'))) {
  const { error, stderr } = await asc.main(
    [source, '--outFile', 'kernel.wasm', ...OPTIONS.split(' ')],
    {
      writeFile(_name, contents) {
        const hex = Buffer.from(contents).toString('hex');
        mkdirSync(dirname(target), { recursive: true });
        writeFileSync(target, `${header}export const binary: string = '${hex}';\n`);
      },
    },
  );
  if (error) throw new Error(`${source} does not compile:\n${stderr}`);
}
