// npm's `prepare` script, run by the real npm in a copy of the package whose build is a stub.
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, run, test, writeExecutable } from './support/fixtures.js';

function createCheckout(checkout) {
  writeExecutable(join(checkout, 'scripts/build'), '#!/bin/sh\nmkdir -p dist && echo built >dist/chaos-game.js\n');
  for (const file of ['scripts/lib/prepare', '.gitignore']) {
    cpSync(file, join(checkout, file));
  }

  // With no dependencies, npm can work offline.
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  delete manifest.devDependencies;
  writeFileSync(join(checkout, 'package.json'), JSON.stringify(manifest));
}

async function runShell(cwd, script) {
  const { status, output } = await run('bash', ['-ec', script], { cwd });
  expect(status, output).toBe(0);
}

test('npm builds the package when it comes from git, and not for an install in the checkout', async ({ directory }) => {
  const checkout = join(directory, 'checkout');
  createCheckout(checkout);
  await runShell(checkout, 'npm install --offline; npm ci --offline');
  expect(existsSync(join(checkout, 'dist'))).toBe(false);

  await runShell(checkout, 'git init; git add .; git -c user.name=test -c user.email=test@example.org commit -m test');
  const project = join(directory, 'project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  await runShell(project, `npm install --offline "git+file://${checkout}"`);
  expect(readFileSync(join(project, 'node_modules/chaos-game/dist/chaos-game.js'), 'utf8')).toBe('built\n');
});
