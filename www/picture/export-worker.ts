// Runs an export in a worker of its own. Stopping that worker cancels the export, and frees all the memory it took.
import { ExportServer } from '../worker/export-server.ts';
import { callHandler, type Endpoint, type ExportMethodName } from '../worker/messages.ts';
import { loadCore } from './core.ts';
import { WorkerClient } from './worker-client.ts';
import { retryOnWorkerLoss } from './worker-pool.ts';

export type ExportEndpoint = Endpoint<ExportMethodName>;

/** `write` starts over if the worker is lost. If no worker can start, the main thread does its work in short slices. */
export function withExportWorker(
  signal: AbortSignal,
  write: (endpoint: ExportEndpoint) => Promise<Blob>,
): Promise<Blob> {
  return retryOnWorkerLoss(async () => {
    const module = await loadCore();
    signal.throwIfAborted();

    const client = new WorkerClient(Promise.resolve(module));
    const fallback = new ExportServer();
    const stop = (): void => {
      client.stop('its export is over');
      fallback.close();
    };
    signal.addEventListener('abort', stop);
    try {
      const hasWorker = await client.startsInTime();
      signal.throwIfAborted();
      return await write(hasWorker ? client : { call: (name, params) => callHandler(fallback.handlers, name, params) });
    } finally {
      signal.removeEventListener('abort', stop);
      stop();
    }
  });
}
