// The message loop of a worker. It starts the wasm, and passes calls from the main thread to their handlers.
import { initSync } from '#core';
import { BandServer } from './band-server.ts';
import { isLinkError } from './link-error.ts';
import {
  callHandler,
  type ExportMethodName,
  type FromWorker,
  type Handlers,
  type MethodName,
  type OpenParams,
  type ToWorker,
} from './messages.ts';

/** How much wasm memory all workers together may hold beyond their counts. */
const MAX_SPARE_BYTES = 80e6;

const server = new BandServer();
let memory: WebAssembly.Memory;
let bandsOpened = 0;

function send(message: FromWorker, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

/**
 * Wasm memory never shrinks, so the only way to free it is to replace the worker. That does not help if this is the
 * worker's first band, and would lose the bands of any other pictures.
 */
function shouldBeReplaced({ bandId, workerCount }: OpenParams): boolean {
  if (bandsOpened === 1 || server.hasBandsOtherThan(bandId)) return false;
  const spareBytes = memory.buffer.byteLength - server.countBytes(bandId);
  return spareBytes > MAX_SPARE_BYTES / workerCount;
}

async function handle(handlers: Handlers<MethodName>, message: ToWorker): Promise<void> {
  if (message.kind === 'start') {
    memory = initSync({ module: message.module }).memory;
    send({ kind: 'ready' });
    return;
  }

  const { id, name, params } = message;
  const result = await callHandler(handlers, name, params);
  if (name === 'open') {
    bandsOpened++;
    if (shouldBeReplaced(params as OpenParams)) {
      send({ kind: 'replace' });
      return;
    }
  }
  send({ kind: 'result', id, result }, ArrayBuffer.isView(result) ? [result.buffer] : []);
}

/** Without `exportHandlers`, the worker must not be asked to export. */
export function startWorker(exportHandlers?: Handlers<ExportMethodName>): void {
  const handlers = { ...server.handlers, ...exportHandlers } as Handlers<MethodName>;

  self.onmessage = async ({ data: message }: MessageEvent<ToWorker>): Promise<void> => {
    try {
      await handle(handlers, message);
    } catch (error) {
      if (message.kind === 'call' && isLinkError(error)) {
        send({ kind: 'problem', id: message.id, problem: error.problem });
      } else {
        send({ kind: 'crash', message: String(error) });
      }
    }
  };
  self.onmessageerror = (): void => send({ kind: 'crash', message: 'a message could not be read' });
}
