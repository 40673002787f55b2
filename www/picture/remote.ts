// One worker, as something to call.
import script from '#text/worker';
import { type FromWorker, linkError, type Name, type Request, type Result, type ToWorker } from '../worker/messages.ts';

const PING_MS = 500;

/** The worker is gone, along with its bands. */
export class WorkerLost extends Error {}

interface Waiter {
  resolve(result: never): void;
  reject(error: Error): void;
}

let scriptUrl: string | undefined;
/**
 * A worker that is killed says nothing, so one that misses this many pings in a row counts as dead.
 * It doubles each time, in case the machine is only slow.
 */
let patience = 6;

export class Remote {
  /** Whether the worker came up. A page's policy may forbid it. */
  readonly started: Promise<boolean>;
  #worker: Worker | undefined;
  readonly #waiters = new Map<number, Waiter>();
  #nextId = 0;
  #silentPings = 0;
  #isReady = false;
  #watch: ReturnType<typeof setInterval> | undefined;
  #onStart: (hasStarted: boolean) => void = () => {};

  constructor(module: WebAssembly.Module) {
    this.started = new Promise((resolve) => {
      this.#onStart = resolve;
    });
    try {
      // A blob has the page's origin, wherever this script came from.
      scriptUrl ??= URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
      this.#worker = new Worker(scriptUrl);
      this.#worker.onmessage = ({ data }: MessageEvent<FromWorker>): void => this.#receive(data);
      this.#worker.onerror = (event): void => {
        event.preventDefault();
        this.stop(event.message);
      };
      this.#worker.postMessage({ kind: 'start', module } satisfies ToWorker);
      this.#keepWatch();
    } catch (error) {
      this.stop(String(error));
    }
  }

  get isAlive(): boolean {
    return this.#worker !== undefined;
  }

  call<N extends Name>(name: N, request: Request<N>, transfer: Transferable[] = []): Promise<Result<N>> {
    return new Promise((resolve, reject) => {
      if (!this.#worker) throw new WorkerLost('A worker has stopped.');
      const id = this.#nextId++;
      this.#waiters.set(id, { resolve, reject });
      this.#worker.postMessage({ kind: 'call', id, name, request } satisfies ToWorker, transfer);
      this.#keepWatch();
    });
  }

  stop(reason: string): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    clearInterval(this.#watch);
    this.#onStart(false);
    for (const waiter of this.#waiters.values()) waiter.reject(new WorkerLost(`A worker has stopped: ${reason}`));
    this.#waiters.clear();
  }

  #keepWatch(): void {
    this.#watch ??= setInterval(() => {
      if (this.#silentPings === 0 && this.#waiters.size === 0 && this.#isReady) {
        clearInterval(this.#watch);
        this.#watch = undefined;
      } else if (this.#silentPings++ < patience) {
        this.#worker?.postMessage({ kind: 'call', id: -1, name: 'ping', request: {} } satisfies ToWorker);
      } else {
        patience *= 2;
        this.stop('it does not answer');
      }
    }, PING_MS);
  }

  #receive(message: FromWorker): void {
    this.#silentPings = 0;
    if (message.kind === 'ready') {
      this.#isReady = true;
      this.#onStart(true);
    } else if (message.kind === 'retirement') {
      this.stop('it retired');
    } else if (message.kind === 'crash') {
      this.stop(message.message);
    } else {
      const waiter = this.#waiters.get(message.id);
      this.#waiters.delete(message.id);
      if (message.kind === 'result') waiter?.resolve(message.result as never);
      else waiter?.reject(linkError(message.message, message.key, message.labeled));
    }
  }
}
