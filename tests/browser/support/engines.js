// Chromium, Firefox and WebKit behind one interface: { version, goto(url), run(fn, argument), close() }.
//
// Debian's Firefox and WebKit do not support Playwright's protocol. When the project's scripts choose those builds,
// they set $FIREFOX and $WEBKIT_DRIVER, and the two are driven through Puppeteer and WebDriver instead.
import { spawn } from 'node:child_process';
import { chromium, expect, firefox, webkit } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { launchOptions } from './chromium.js';
import { findFreePort } from './server.js';

const SCRIPT_TIMEOUT_MS = 300_000;
const DRIVER_START_TIMEOUT_MS = 60_000;

/** Adapts a Playwright or Puppeteer browser to the common interface. */
async function adaptBrowser(browser) {
  const page = await browser.newPage();
  const [majorVersion] = /\d+/.exec(await browser.version());
  return {
    version: majorVersion,
    goto: (url) => page.goto(url),
    run: (fn, argument) => page.evaluate(fn, argument),
    close: () => browser.close(),
  };
}

async function launchWebKitDriver(driverPath) {
  const port = await findFreePort();
  // Detaching gives the driver and its X server a process group of their own, so one signal stops both.
  const driver = spawn('xvfb-run', ['--auto-servernum', driverPath, `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const stopDriver = () => process.kill(-driver.pid);

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (value?.error) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  let session;
  async function createSession() {
    const capabilities = { alwaysMatch: { timeouts: { script: SCRIPT_TIMEOUT_MS } } };
    session = await send('POST', '/session', { capabilities });
  }
  try {
    // The request fails until the driver is listening.
    await expect(createSession).toPass({ timeout: DRIVER_START_TIMEOUT_MS });
  } catch (error) {
    stopDriver();
    throw error;
  }

  const sessionPath = `/session/${session.sessionId}`;
  return {
    version: session.capabilities.browserVersion,
    goto: (url) => send('POST', `${sessionPath}/url`, { url }),
    run: (fn, argument = null) =>
      send('POST', `${sessionPath}/execute/sync`, { script: `return (${fn})(arguments[0])`, args: [argument] }),
    close: () => send('DELETE', sessionPath).finally(stopDriver),
  };
}

async function launchChromium() {
  return adaptBrowser(await chromium.launch(launchOptions));
}

async function launchFirefox() {
  const executablePath = process.env.FIREFOX;
  if (!executablePath) return adaptBrowser(await firefox.launch());
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath, protocolTimeout: SCRIPT_TIMEOUT_MS });
  return adaptBrowser(browser);
}

async function launchWebKit() {
  const driverPath = process.env.WEBKIT_DRIVER;
  if (!driverPath) return adaptBrowser(await webkit.launch());
  return launchWebKitDriver(driverPath);
}

/** The function that launches each engine, by name. */
export const ENGINES = { Chromium: launchChromium, Firefox: launchFirefox, WebKit: launchWebKit };
