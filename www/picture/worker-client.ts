// Starts one worker, turns its messages into promises, and detects when it has died.
import workerScript from '#text/worker';
import { linkError } from '../worker/link-error.ts';
import type { FromWorker, MethodName, Params, Result, ToWorker } from '../worker/messages.ts';

/** How long work waits for a worker to start. After that, the main thread does it. */
const START_TIMEOUT_MS = 3000;
const PING_INTERVAL_MS = 500;
/** No call has this id, so the answer to a ping only shows that the worker is alive. */
const PING_ID = -1;

/** The worker has stopped, and its bands are gone. */
export class WorkerLostError extends Error {}

interface PendingCall {
  resolve(result: never): void;
  reject(error: Error): void;
}

let scriptUrl: string | undefined;
/**
 * A worker that the browser kills fires no event, so one that misses this many pings in a row counts as dead.
 * The limit doubles each time, in case the machine is only slow.
 */
let maxMissedPings = 6;
/**
 * Whether workers run on this page. They are `refused` if one has failed, as under a Content-Security-Policy, and
 * `silent` if one has not answered in time. Either changes to `started` once any worker has answered.
 */
let workerSupport: 'unknown' | 'refused' | 'silent' | 'started' = 'unknown';

/** Whether it is of no use to start a worker. */
export function areWorkersRefused(): boolean {
  return workerSupport === 'refused';
}

export class WorkerClient {
  /** Resolves when the worker is ready, has stopped, or has taken too long to do either. */
  readonly #startSettled: Promise<void>;
  #settleStart: () => void = () => {};
  #startTimer: ReturnType<typeof setTimeout> | undefined;
  #worker: Worker | undefined;
  #isReady = false;
  readonly #pendingCalls = new Map<number, PendingCall>();
  #nextCallId = 0;
  #missedPings = 0;
  #pingTimer: ReturnType<typeof setInterval> | undefined;

  /** The worker's thread starts at once, while the module may still be compiling. */
  constructor(module: Promise<WebAssembly.Module>) {
    this.#startSettled = new Promise((resolve) => {
      this.#settleStart = resolve;
    });
    try {
      this.#spawn();
    } catch (error) {
      this.#fail(String(error));
    }
    module.then((compiled) => this.#start(compiled)).catch((error: unknown) => this.#fail(String(error)));
  }

  /** Resolves to whether the worker can be called. One that is slow goes on starting, so ask again for later work. */
  async startsInTime(): Promise<boolean> {
    await this.#startSettled;
    return this.#isReady;
  }

  get isAlive(): boolean {
    return this.#worker !== undefined;
  }

  call<Name extends MethodName>(
    name: Name,
    params: Params<Name>,
    transfer: Transferable[] = [],
  ): Promise<Result<Name>> {
    return new Promise((resolve, reject) => {
      if (!this.isAlive) throw new WorkerLostError('A worker has stopped.');
      const id = this.#nextCallId++;
      this.#pendingCalls.set(id, { resolve, reject });
      this.#post({ kind: 'call', id, name, params }, transfer);
      this.#startPinging();
    });
  }

  /** Terminates the worker, and rejects its pending calls. */
  stop(reason: string): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#stopPinging();
    this.#endStartWait();
    for (const call of this.#pendingCalls.values()) call.reject(new WorkerLostError(`A worker has stopped: ${reason}`));
    this.#pendingCalls.clear();
  }

  #spawn(): void {
    // A worker's script must have the page's origin. A blob URL does, wherever this script was loaded from.
    scriptUrl ??= URL.createObjectURL(new Blob([workerScript], { type: 'text/javascript' }));
    this.#worker = new Worker(scriptUrl);
    this.#worker.onmessage = ({ data }: MessageEvent<FromWorker>): void => this.#receive(data);
    this.#worker.onerror = (event): void => {
      event.preventDefault();
      this.#fail(event.message);
    };
  }

  #start(module: WebAssembly.Module): void {
    if (!this.isAlive) return;
    this.#post({ kind: 'start', module });

    // If no worker has ever answered, waiting again would only delay every picture.
    const timeoutMs = workerSupport === 'silent' ? 0 : START_TIMEOUT_MS;
    this.#startTimer = setTimeout(() => {
      if (workerSupport === 'unknown') workerSupport = 'silent';
      this.#endStartWait();
    }, timeoutMs);
  }

  #endStartWait(): void {
    clearTimeout(this.#startTimer);
    this.#settleStart();
  }

  /** Once any worker has started, a failure is taken to be this worker's alone. */
  #fail(reason: string): void {
    if (workerSupport !== 'started') workerSupport = 'refused';
    this.stop(reason);
  }

  #post(message: ToWorker, transfer: Transferable[] = []): void {
    this.#worker?.postMessage(message, transfer);
  }

  #receive(message: FromWorker): void {
    this.#missedPings = 0;
    switch (message.kind) {
      case 'ready':
        this.#isReady = true;
        workerSupport = 'started';
        this.#endStartWait();
        break;
      case 'result':
        this.#takeCall(message.id)?.resolve(message.result as never);
        break;
      case 'problem':
        this.#takeCall(message.id)?.reject(linkError(message.problem));
        break;
      case 'replace':
        this.stop('it retired');
        break;
      case 'crash':
        this.#fail(message.message);
        break;
    }
  }

  #takeCall(id: number): PendingCall | undefined {
    const call = this.#pendingCalls.get(id);
    this.#pendingCalls.delete(id);
    return call;
  }

  #startPinging(): void {
    this.#pingTimer ??= setInterval(() => this.#ping(), PING_INTERVAL_MS);
  }

  #stopPinging(): void {
    clearInterval(this.#pingTimer);
    this.#pingTimer = undefined;
  }

  #ping(): void {
    const isIdle = this.#missedPings === 0 && this.#pendingCalls.size === 0;
    if (isIdle) {
      this.#stopPinging();
    } else if (this.#missedPings < maxMissedPings) {
      this.#missedPings++;
      this.#post({ kind: 'call', id: PING_ID, name: 'ping', params: {} });
    } else {
      maxMissedPings *= 2;
      this.stop('it does not answer');
    }
  }
}
