// Chromium, Firefox and WebKit behind one small interface: { version, goto(url), run(fn, argument), close() }.
// Debian's builds of the last two do not speak Playwright's protocol. scripts/lib/tools.sh says which are in use.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as wait } from 'node:timers/promises';
import { chromium, firefox, webkit } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { launchOptions } from './chromium.js';

const SCRIPT_TIMEOUT_MS = 300_000;

async function wrap(browser) {
  const page = await browser.newPage();
  return {
    version: /\d+/.exec(await browser.version())[0],
    goto: (url) => page.goto(url),
    run: (fn, argument) => page.evaluate(fn, argument),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function webKitByWebDriver(program) {
  const port = await freePort();
  const driver = spawn('xvfb-run', ['--auto-servernum', program, `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const stop = () => process.kill(-driver.pid);
  const send = async (path, body, method = 'POST') => {
    const { value } = await (
      await fetch(`http://127.0.0.1:${port}/session${path}`, { method, body: JSON.stringify(body) })
    ).json();
    if (value?.error) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };
  const connect = (tries) =>
    send('', { capabilities: { alwaysMatch: { timeouts: { script: SCRIPT_TIMEOUT_MS } } } }).catch(async (error) => {
      if (tries > 0) return wait(200).then(() => connect(tries - 1));
      stop();
      throw error;
    });
  const { sessionId, capabilities } = await connect(100);
  return {
    version: capabilities.browserVersion,
    goto: (url) => send(`/${sessionId}/url`, { url }),
    run: (fn, argument = null) =>
      send(`/${sessionId}/execute/sync`, { script: `return (${fn})(arguments[0])`, args: [argument] }),
    close: () => send(`/${sessionId}`, undefined, 'DELETE').finally(stop),
  };
}

const { FIREFOX, WEBKIT_DRIVER } = process.env;

export const ENGINES = {
  Chromium: async () => wrap(await chromium.launch(launchOptions)),
  Firefox: async () =>
    wrap(
      await (FIREFOX
        ? puppeteer.launch({ browser: 'firefox', executablePath: FIREFOX, protocolTimeout: SCRIPT_TIMEOUT_MS })
        : firefox.launch()),
    ),
  WebKit: async () => (WEBKIT_DRIVER ? webKitByWebDriver(WEBKIT_DRIVER) : wrap(await webkit.launch())),
};
