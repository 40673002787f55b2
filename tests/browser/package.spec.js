// The npm package, as someone who installs it meets it.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from './support/fixtures.js';
import { serve } from './support/server.js';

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
  copyFileSync('tests/released/d68f2db/program.ts', join(project, 'main.ts'));
  run('npm', 'install', '--offline', '--no-audit', `./packed/${tarball}`);

  run(resolve('node_modules/.bin/tsc'), '--strict', '--noEmit', '--module', 'preserve', 'main.ts');
  expect(run('node', '--input-type=module', '-e', "console.log(Object.keys(await import('chaos-game')).join())")).toBe(
    'describe,render\n',
  );
  run(resolve('node_modules/.bin/vite'), 'build');
  const host = await serve({ '/': join(project, 'dist') });
  await page.goto(host.origin);
  await expect(page).toHaveTitle('1000,1000,7,1,7,0,0,2,r=2/3,,1,true');
  host.close();
  rmSync(project, { recursive: true });
});
