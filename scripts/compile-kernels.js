// Compiles assembly/<name>.kernel.ts into src/generated/<name>.ts, in each package directory given.
// The binary is written in hexadecimal, which gzip packs a tenth tighter than base64.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const OPTIONS =
  '-O3 --shrinkLevel 2 --converge --noAssert --enable simd --runtime stub --importMemory --noExportMemory';

/** @param {string} source */
async function compile(source) {
  let hex = '';
  const { error, stderr } = await asc.main(
    [source, '--outFile', 'kernel.wasm', ...OPTIONS.split(' ')],
    {
      writeFile(_name, contents) {
        hex = Buffer.from(contents).toString('hex');
      },
    },
  );
  if (!error) return hex;
  process.stderr.write(`${source} does not compile:\n${stderr}`);
  process.exit(1);
}

for (const directory of process.argv.slice(2)) {
  mkdirSync(`${directory}/src/generated`, { recursive: true });
  const files = readdirSync(`${directory}/assembly`).filter((name) => name.endsWith('.kernel.ts'));
  for (const file of files) {
    const hex = await compile(`${directory}/assembly/${file}`);
    writeFileSync(
      `${directory}/src/generated/${file.replace('.kernel', '')}`,
      `// Compiled from assembly/${file}.\nexport const binary: string = '${hex}';\n`,
    );
  }
}
