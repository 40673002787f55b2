// The npm package, as someone who installs it meets it.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { hashOf, nativeCounts } from './support/command-line.js';
import { test as base, expect } from './support/fixtures.js';
import { serve } from './support/server.js';

const test = base.extend({
  project: async ({ page }, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'chaos-game-user-'));
    const run = (program, ...rest) => execFileSync(program, rest, { cwd: folder, encoding: 'utf8', timeout: 60_000 });
    const tarball = run('npm', 'pack', '--silent', '--ignore-scripts', resolve('.')).trim();
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    run('npm', 'install', '--silent', '--offline', '--no-audit', `./${tarball}`);
    const host = await serve({ '/': join(folder, 'dist') });
    /** Type-checks a program, builds it with Vite, and opens it. */
    const open = async (source, name) => {
      copyFileSync(source, join(folder, name));
      writeFileSync(join(folder, 'index.html'), `<script type="module" src="${name}"></script>`);
      run(resolve('node_modules/.bin/tsc'), '--strict', '--noEmit', '--module', 'preserve', '--jsx', 'react-jsx', name);
      run(resolve('node_modules/.bin/vite'), 'build');
      await page.goto(host.origin);
    };
    await use({ folder, run, open });
    host.close();
    rmSync(folder, { recursive: true });
  },
});

test('a released program type-checks, builds and runs', async ({ project, page }) => {
  await project.open('tests/released/d68f2db/program.ts', 'main.ts');
  await expect(page).toHaveTitle('1000,1000,7,1,7,0,0,2,r=2/3,,1,true');
});

test('it works in React, with types', async ({ project, app, page }) => {
  mkdirSync(join(project.folder, 'node_modules/@types'));
  for (const name of ['react', 'react-dom', '@types/react', '@types/react-dom']) {
    symlinkSync(resolve('node_modules', name), join(project.folder, 'node_modules', name));
  }
  await project.open('tests/files/react.tsx', 'main.tsx');
  await app.type('Ratio', '0.6');
  await expect(page.locator('output')).toHaveText('n=5&r=0.6 1000');
  await expect(page.locator('#shaped')).toHaveJSProperty('value', 'points=0,0;1,0;0,1&count=1k');
  await app.button('Regular').click();
  await expect(page.locator('#shaped')).toHaveJSProperty('value', 'count=1k');
});

test('render works in Node, and lets the process end', ({ project }) => {
  const [link, size] = ['n=5&count=1M&seed=1', { width: 30, height: 20 }];
  const script = `
    const { counts, image } = await (await import('chaos-game')).render('${link}', ${JSON.stringify(size)});
    console.log(JSON.stringify([[...counts], image.width, image.height, image.data.constructor.name, image.data.length]));`;
  const [counts, ...image] = JSON.parse(project.run('node', '--input-type=module', '-e', script));
  expect([hashOf(counts), ...image]).toEqual([hashOf(nativeCounts(link, size)), 30, 20, 'Uint8ClampedArray', 2400]);
});

test('its manifest names the keys and the parts', ({ project }) => {
  const read = (name) => JSON.parse(readFileSync(join(project.folder, 'node_modules/chaos-game', name)));
  const [element] = read(read('package.json').customElements).modules[0].declarations;
  expect(element.attributes.map(({ name }) => name)).toEqual(expect.arrayContaining(['r', 'colors', 'link', 'alt']));
  const parts = [...readFileSync('tests/released/d68f2db/post.html', 'utf8').matchAll(/::part\((\w+)\)/g)].map(
    ([, part]) => part,
  );
  expect(element.cssParts.map(({ name }) => name)).toEqual(expect.arrayContaining(parts));
});
