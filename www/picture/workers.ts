// The workers that every picture on a page shares. They start on demand, and stop when nothing needs them.
import { Host } from '../worker/host.ts';
import type { Name, Request, Result } from '../worker/messages.ts';
import { loadCore } from './core.ts';
import { Remote, WorkerLost } from './remote.ts';

const MOST_BY_DEFAULT = 8;
const MOST_ATTEMPTS = 4;
const IDLE_MS = 3000;

export interface Port {
  call<N extends Name>(name: N, request: Request<N>, transfer?: Transferable[]): Promise<Result<N>>;
}

const remotes: (Remote | undefined)[] = [];
/** Set once a worker has failed to start. */
let mainThread: Port | undefined;
let users = 0;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

export function defaultWorkers(): number {
  return mainThread ? 1 : Math.min(globalThis.navigator?.hardwareConcurrency || 2, MOST_BY_DEFAULT);
}

/** Keeps the workers alive until the returned function is called. */
export function holdWorkers(): () => void {
  clearTimeout(idleTimer);
  users++;
  let isHeld = true;
  return () => {
    if (!isHeld) return;
    isHeld = false;
    // A timer would keep a script in Node waiting.
    if (--users > 0 || !remotes.some((remote) => remote?.isAlive)) return;
    idleTimer = setTimeout(() => {
      for (const remote of remotes.splice(0)) remote?.stop('it was idle');
    }, IDLE_MS);
  };
}

/** The worker of this number, started or replaced if need be. */
export async function portAt(index: number): Promise<Port> {
  const module = await loadCore();
  let remote = remotes[index];
  if (!remote?.isAlive) {
    if (mainThread) return mainThread;
    remote = new Remote(module);
    remotes[index] = remote;
  }
  if (await remote.started) return remote;
  mainThread ??= hostOnMainThread();
  return mainThread;
}

function hostOnMainThread(): Port {
  const host = new Host();
  return { call: (name, request) => host.answerGently(name, request) };
}

/** Does a task again if a worker is lost in the middle of it. Play is repeatable, so nothing need be saved. */
export async function despiteLosses<T>(task: (isRetry: boolean) => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await task(attempt > 1);
    } catch (error) {
      if (!(error instanceof WorkerLost) || attempt === MOST_ATTEMPTS) throw error;
    }
  }
}
