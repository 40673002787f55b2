// The npm package, as someone who installs it meets it.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from './support/fixtures.js';
import { serve } from './support/server.js';

const MAIN = `
import { describe, render } from 'chaos-game';
const element = document.createElement('chaos-game');
element.setAttribute('count', '1k');
element.addEventListener('done', async ({ detail }) => {
  const { counts } = await render('count=7', { width: 1, height: 1 });
  document.title = [detail.points, element.points, counts[0], (await describe('N=5')).link].join();
});
document.body.append(element);
// @ts-expect-error: a size is required.
export const unsized = () => render('n=3');
`;

test('it type-checks, builds with Vite, runs, and imports on a server', async ({ page }) => {
  const project = mkdtempSync(join(tmpdir(), 'chaos-game-user-'));
  const run = (program, ...rest) => execFileSync(program, rest, { cwd: project, encoding: 'utf8' });
  mkdirSync(join(project, 'packed'));
  const tarball = run(
    'npm',
    'pack',
    '--silent',
    '--ignore-scripts',
    '--pack-destination',
    'packed',
    resolve('.'),
  ).trim();
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(project, 'index.html'), '<script type="module" src="main.ts"></script>');
  writeFileSync(join(project, 'main.ts'), MAIN);
  run('npm', 'install', '--offline', '--no-audit', `./packed/${tarball}`);

  run(resolve('node_modules/.bin/tsc'), '--strict', '--noEmit', '--module', 'preserve', 'main.ts');
  expect(run('node', '--input-type=module', '-e', "console.log(Object.keys(await import('chaos-game')).join())")).toBe(
    'describe,render\n',
  );
  run(resolve('node_modules/.bin/vite'), 'build');
  const host = await serve({ '/': join(project, 'dist') });
  await page.goto(host.origin);
  await expect(page).toHaveTitle('1000,1000,7,n=5');
  host.close();
  rmSync(project, { recursive: true });
});
