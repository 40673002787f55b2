// How tests and benchmarks launch Chromium.

export const launchOptions = {
  // The project's scripts set $CHROMIUM. Without it, Playwright uses its own browser.
  executablePath: process.env.CHROMIUM,
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
  ],
};
