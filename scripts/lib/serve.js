// Serves dist/, and builds it again when a source changes.
import { spawnSync } from 'node:child_process';
import { watch } from 'node:fs';
import { parseArgs } from 'node:util';
import { context } from 'esbuild';

const SETTLING_MS = 200;

const options = { port: { type: 'string', default: '8080' }, address: { type: 'string', default: '127.0.0.1' } };
const { values } = parseArgs({ options });
const { port } = await (await context({})).serve({ servedir: 'dist', host: values.address, port: Number(values.port) });
console.log(`The playground is at http://${values.address}:${port}/`);

let timer;
for (const source of ['src', 'www', 'Cargo.toml']) {
  watch(source, { recursive: true }, () => {
    clearTimeout(timer);
    timer = setTimeout(() => spawnSync('scripts/build', { stdio: 'inherit' }), SETTLING_MS);
  });
}
