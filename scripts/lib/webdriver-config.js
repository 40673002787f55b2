// Prints the WebDriver capabilities with which wasm-bindgen-test-runner starts Chromium.
import { launchOptions } from '../../tests/browser/support/chromium.js';

const args = [...launchOptions.args];
const isRoot = process.getuid?.() === 0;
if (isRoot) {
  // Chromium refuses to start its sandbox as root.
  args.push('--no-sandbox');
}

const capabilities = { 'goog:chromeOptions': { binary: launchOptions.executablePath, args } };
console.log(JSON.stringify(capabilities));
