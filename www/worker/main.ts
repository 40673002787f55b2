import { initSync } from '#core';
import { Host } from './host.ts';
import { type FromWorker, isLinkError, type Opening, type ToWorker } from './messages.ts';

/** How much memory all workers together may hold beyond their counts. */
const ALL_SPARE_BYTES = 80e6;

const host = new Host();
let memory: WebAssembly.Memory;
let openings = 0;

function send(message: FromWorker, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

self.onmessageerror = (): void => send({ kind: 'crash', message: 'a message could not be read' });

/**
 * Wasm memory never shrinks. So a worker that holds much more than its new band needs gives way to a fresh one,
 * unless it is fresh itself or has other pictures in hand.
 */
function shouldRetire({ job, workers }: Opening): boolean {
  const inUse = host.soleUse(job);
  return openings++ > 0 && inUse !== undefined && memory.buffer.byteLength > inUse + ALL_SPARE_BYTES / workers;
}

self.onmessage = async ({ data }: MessageEvent<ToWorker>): Promise<void> => {
  try {
    if (data.kind === 'start') {
      ({ memory } = initSync({ module: data.module }));
      return send({ kind: 'ready' });
    }
    const result = await host.answer(data.name, data.request);
    if (data.name === 'open' && shouldRetire(data.request as Opening)) return send({ kind: 'retirement' });
    send({ kind: 'result', id: data.id, result }, ArrayBuffer.isView(result) ? [result.buffer] : []);
  } catch (error) {
    if (data.kind === 'call' && isLinkError(error)) {
      send({ kind: 'refusal', id: data.id, key: error.key, message: error.message, labeled: error.labeled });
    } else {
      send({ kind: 'crash', message: String(error) });
    }
  }
};
