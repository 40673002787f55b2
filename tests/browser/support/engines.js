// Chromium, Firefox and WebKit behind one interface: { version, goto(url), run(fn, argument), close() }.
//
// Debian's Firefox and WebKit do not support Playwright's protocol. When the project's scripts choose those builds,
// they set $FIREFOX and $WEBKIT_DRIVER, and the two are driven through Puppeteer and WebDriver instead.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, expect, firefox, webkit } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { launchOptions } from './chromium.js';
import { findFreePort } from './server.js';

const SCRIPT_TIMEOUT_MS = 300_000;
const DRIVER_START_TIMEOUT_MS = 60_000;
/** The variables other than HOME that may lead to another user's files. */
const USER_PATH_VARIABLE = /^(XAUTHORITY|XDG_RUNTIME_DIR|XDG_\w+_HOME)$/;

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

/**
 * Firefox gets an empty home directory of its own. As root it refuses to start in a home that belongs to another user,
 * such as the one that GitHub Actions mounts in a container.
 */
async function launchFirefox() {
  const home = mkdtempSync(join(tmpdir(), 'firefox-home-'));
  const removeHome = () => rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  const inherited = Object.entries(process.env).filter(([name]) => !USER_PATH_VARIABLE.test(name));
  const env = { ...Object.fromEntries(inherited), HOME: home };

  try {
    const executablePath = process.env.FIREFOX;
    const browser = executablePath
      ? await puppeteer.launch({ browser: 'firefox', executablePath, env, protocolTimeout: SCRIPT_TIMEOUT_MS })
      : await firefox.launch({ env });
    return { ...(await adaptBrowser(browser)), close: () => browser.close().finally(removeHome) };
  } catch (error) {
    removeHome();
    throw error;
  }
}

async function launchWebKit() {
  const driverPath = process.env.WEBKIT_DRIVER;
  if (!driverPath) return adaptBrowser(await webkit.launch());
  return launchWebKitDriver(driverPath);
}

/** The function that launches each engine, by name. */
export const ENGINES = { Chromium: launchChromium, Firefox: launchFirefox, WebKit: launchWebKit };
