// Frees a large buffer now. Chromium lets 64 MB of unused ones pile up before it collects them.

/**
 * Sends the buffer to a closed port, which discards it. Its views are left empty. `buffer.transfer(0)` will not do:
 * Chromium keeps the memory of a buffer that has been in an `ImageData` or a message.
 */
export function freeBuffer(buffer: ArrayBuffer): void {
  if (buffer.byteLength === 0) return;
  const { port1: sender, port2: receiver } = new MessageChannel();
  receiver.close();
  sender.postMessage(null, [buffer]);
  sender.close();
}
