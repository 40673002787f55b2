// Calls the modules of benches/in-page/ from Node.
import { cpus } from 'node:os';

/** The number of workers that the playground uses on this machine. */
export const DEFAULT_WORKERS = Math.min(cpus().length, 8);

/** Calls the function `name` that a module exports, in a page, and returns its result. */
export function callInPage(page, moduleName, name, ...args) {
  const importAndCall = async ({ url, name, args }) => {
    const module = await import(url);
    return module[name](...args);
  };
  return page.evaluate(importAndCall, { url: `/benches/in-page/${moduleName}.js`, name, args });
}
