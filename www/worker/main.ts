import { initSync } from '#core';
import { Host } from './host.ts';
import { type FromWorker, isLinkError, type ToWorker } from './messages.ts';

const host = new Host();

function send(message: FromWorker, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

self.onmessageerror = (): void => send({ kind: 'crash', message: 'a message could not be read' });

self.onmessage = async ({ data }: MessageEvent<ToWorker>): Promise<void> => {
  try {
    if (data.kind === 'start') {
      initSync({ module: data.module });
      send({ kind: 'ready' });
    } else {
      const result = await host.answer(data.name, data.request);
      send({ kind: 'result', id: data.id, result }, ArrayBuffer.isView(result) ? [result.buffer] : []);
    }
  } catch (error) {
    if (data.kind === 'call' && isLinkError(error)) {
      send({ kind: 'refusal', id: data.id, key: error.key, message: error.message });
    } else {
      send({ kind: 'crash', message: String(error) });
    }
  }
};
