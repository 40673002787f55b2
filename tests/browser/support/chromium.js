/** scripts/lib/tools.sh finds the browser. Without it, Playwright uses its own. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM,
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
  ],
};
