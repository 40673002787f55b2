import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/browser/support/chromium.js';

export default defineConfig({
  // Only the last of these starts a browser.
  projects: ['scripts', 'shell', 'browser'].map((name) => ({ name, testDir: `tests/${name}` })),
  // Each page takes every core.
  workers: 1,
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: { launchOptions, viewport: { width: 1000, height: 760 } },
});
