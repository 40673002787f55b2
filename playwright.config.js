// Runs the tests of the source's layout, the set-up scripts, the shell's pure functions, and the built site in dist/.
import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/browser/support/chromium.js';

export default defineConfig({
  // Only the `browser` project starts a browser.
  projects: ['architecture', 'scripts', 'shell', 'browser'].map((name) => ({ name, testDir: `tests/${name}` })),
  // One page already uses every core, so tests run one at a time.
  workers: 1,
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: { launchOptions, viewport: { width: 1000, height: 760 } },
});
