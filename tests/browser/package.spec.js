// The npm package, packed and installed into an empty project.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { hashOf, nativeCounts } from './support/command-line.js';
import { test as base, expect } from './support/fixtures.js';
import { serve } from './support/server.js';

const TSC = resolve('node_modules/.bin/tsc');
const VITE = resolve('node_modules/.bin/vite');

/** The names in the first column of the manual's table of attributes. */
function documentedAttributes() {
  const [table] = /^\| attribute \|.*?\n\n/ms.exec(readFileSync('docs/embedding.md', 'utf8'));
  const firstColumn = table.match(/^\|[^|]*/gm).join();
  const names = [...firstColumn.matchAll(/`(\w+)`/g)].map(([, name]) => name);
  expect(names).toContain('src');
  return names;
}

const test = base.extend({
  /** A temporary project that has installed the package. */
  project: async ({ page }, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'chaos-game-user-'));
    const run = (program, ...args) => execFileSync(program, args, { cwd: folder, encoding: 'utf8', timeout: 60_000 });

    const tarball = run('npm', 'pack', '--silent', '--ignore-scripts', resolve('.')).trim();
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    run('npm', 'install', '--silent', '--offline', '--no-audit', `./${tarball}`);
    const server = await serve({ '/': join(folder, 'dist') });

    /** Copies a source file into the project as `entry`, type-checks it, builds it with Vite, and opens the result. */
    const buildAndOpen = async (source, entry) => {
      copyFileSync(source, join(folder, entry));
      writeFileSync(join(folder, 'index.html'), `<script type="module" src="${entry}"></script>`);
      run(TSC, '--strict', '--noEmit', '--module', 'preserve', '--jsx', 'react-jsx', entry);
      run(VITE, 'build');
      await page.goto(server.origin);
    };

    /** Installs packages from this checkout's own. */
    const linkPackages = (names) => {
      mkdirSync(join(folder, 'node_modules/@types'));
      for (const name of names) symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name));
    };

    await use({ folder, run, buildAndOpen, linkPackages });
    server.close();
    rmSync(folder, { recursive: true });
  },
});

test('a program written for the first release type-checks, builds and runs', async ({ project, page }) => {
  await project.buildAndOpen('tests/released/d68f2db/program.ts', 'main.ts');
  await expect(page).toHaveTitle('1000,1000,7,1,7,0,0,2,r=2/3,,1,true');
});

test('the element type-checks and works in React', async ({ project, app, page }) => {
  project.linkPackages(['react', 'react-dom', '@types/react', '@types/react-dom']);
  await project.buildAndOpen('tests/files/react.tsx', 'main.tsx');

  await app.type('Ratio', '0.6');
  await expect(page.locator('output')).toHaveText('n=5&r=0.6 1000');

  await expect(page.locator('#shaped')).toHaveJSProperty('value', 'points=0,0;1,0;0,1&count=1k');
  await app.button('Regular').click();
  await expect(page.locator('#shaped')).toHaveJSProperty('value', 'count=1k');
});

for (const { situation, packages } of [
  { situation: 'without react', packages: [] },
  { situation: 'beside a react that has no types', packages: ['react'] },
  { situation: 'beside react and its types', packages: ['react', '@types/react'] },
]) {
  test(`the declarations compile ${situation}`, ({ project }) => {
    project.linkPackages(packages);
    const program = `
      import type { ChaosGameAttributes } from 'chaos-game';
      export const attributes: ChaosGameAttributes = { src: 'genome.fa' };
      export const link: string = document.createElement('chaos-game').value;`;
    writeFileSync(join(project.folder, 'main.ts'), program);
    expect(project.run(TSC, '--strict', '--noEmit', '--module', 'preserve', 'main.ts')).toBe('');
  });
}

test('render works in Node, and does not keep the process alive', ({ project }) => {
  const link = 'n=5&count=1M&seed=1';
  const size = { width: 30, height: 20 };
  const script = `
    const { render } = await import('chaos-game');
    const { counts, image } = await render('${link}', ${JSON.stringify(size)});
    console.log(JSON.stringify({
      counts: [...counts],
      image: { width: image.width, height: image.height, type: image.data.constructor.name, bytes: image.data.length },
    }));`;

  const { counts, image } = JSON.parse(project.run('node', '--input-type=module', '-e', script));
  expect(hashOf(counts)).toBe(hashOf(nativeCounts(link, size)));
  expect(image).toEqual({ width: 30, height: 20, type: 'Uint8ClampedArray', bytes: 2400 });
});

test('the custom elements manifest lists the attributes and CSS parts', ({ project }) => {
  const readPackageJson = (name) => JSON.parse(readFileSync(join(project.folder, 'node_modules/chaos-game', name)));
  const manifest = readPackageJson(readPackageJson('package.json').customElements);
  const [element] = manifest.modules[0].declarations;

  const attributes = element.attributes.map(({ name }) => name);
  expect(attributes).toEqual(expect.arrayContaining(['r', 'colors', ...documentedAttributes()]));

  const releasedPost = readFileSync('tests/released/d68f2db/post.html', 'utf8');
  const releasedParts = [...releasedPost.matchAll(/::part\((\w+)\)/g)].map(([, part]) => part);
  const parts = element.cssParts.map(({ name }) => name);
  expect(parts).toEqual(expect.arrayContaining(releasedParts));
});
