// Prints the browser options for wasm-bindgen-test-runner.
import { launchOptions } from '../../tests/browser/support/chromium.js';

// Chromium will not start its sandbox as root.
const args = [...launchOptions.args, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
console.log(JSON.stringify({ 'goog:chromeOptions': { binary: launchOptions.executablePath, args } }));
