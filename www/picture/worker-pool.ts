// The pool of workers that all pictures on a page share. They start on demand, and stop when nothing has needed them
// for a while. While workers cannot start, the main thread does their work.
import { BandServer } from '../worker/band-server.ts';
import type { BandMethodName, Endpoint } from '../worker/messages.ts';
import { loadCore } from './core.ts';
import { areWorkersRefused, WorkerClient, WorkerLostError } from './worker-client.ts';

const MAX_DEFAULT_WORKERS = 8;
/** Assumed if the browser does not say. */
const FALLBACK_CORE_COUNT = 2;
const MAX_ATTEMPTS = 4;
const IDLE_TIMEOUT_MS = 3000;

export type BandEndpoint = Endpoint<BandMethodName>;

const clients: (WorkerClient | undefined)[] = [];
let mainThread: BandEndpoint | undefined;
let userCount = 0;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

export function defaultWorkerCount(): number {
  if (areWorkersRefused()) return 1;
  return Math.min(globalThis.navigator?.hardwareConcurrency || FALLBACK_CORE_COUNT, MAX_DEFAULT_WORKERS);
}

/** Keeps the workers alive until the returned function is called. Calling that again does nothing. */
export function retainWorkers(): () => void {
  clearTimeout(idleTimer);
  userCount++;

  let isReleased = false;
  return () => {
    if (isReleased) return;
    isReleased = true;
    userCount--;
    // With no workers to stop, a timer would only delay the exit of a script in Node.
    const hasWorkers = clients.some((client) => client?.isAlive);
    if (userCount === 0 && hasWorkers) idleTimer = setTimeout(stopWorkers, IDLE_TIMEOUT_MS);
  };
}

function stopWorkers(): void {
  for (const client of clients.splice(0)) client?.stop('it was idle');
}

/** Like `loadCore`, for a caller that is about to draw. The workers start meanwhile, and not afterwards. */
export async function loadCoreAndStartWorkers(count: number = defaultWorkerCount()): Promise<void> {
  const releaseWorkers = retainWorkers();
  for (let index = 0; index < count; index++) startWorker(index);
  await loadCore().finally(releaseWorkers);
}

function startWorker(index: number): void {
  if (!clients[index]?.isAlive && !areWorkersRefused()) clients[index] = new WorkerClient(loadCore());
}

/** The worker with this index, which is started first if it is not running, or else the main thread. */
export async function endpointAt(index: number): Promise<BandEndpoint> {
  await loadCore();
  startWorker(index);

  const client = clients[index];
  if (client && (await client.startsInTime())) return client;
  mainThread ??= createMainThreadEndpoint();
  return mainThread;
}

function createMainThreadEndpoint(): BandEndpoint {
  const server = new BandServer();
  return { call: (name, params) => server.yieldAndCall(name, params) };
}

/** Runs `action`, and runs it again if a worker is lost during it. */
export async function retryOnWorkerLoss<T>(action: (attempt: { isRetry: boolean }) => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await action({ isRetry: attempt > 1 });
    } catch (error) {
      if (!(error instanceof WorkerLostError) || attempt === MAX_ATTEMPTS) throw error;
    }
  }
}
