// Scripts that the `page` fixture runs in every document before its own scripts. They define globals for
// `evaluate` callbacks. Playwright sends each function as text, so it cannot refer to anything outside itself.

export function defineImageHelpers() {
  /** The RGBA bytes of a canvas. */
  window.pixelsOf = (canvas) => canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;

  /** A 32-bit polynomial hash. */
  window.hashOf = (numbers) => numbers.reduce((hash, number) => (Math.imul(hash, 31) + number) | 0, 0);

  /** The fraction of a canvas that is drawn on. Its top left pixel is taken as the background. */
  window.inkOf = (canvas) => {
    const pixels = new Uint32Array(pixelsOf(canvas).buffer);
    const background = pixels[0];
    return pixels.filter((pixel) => pixel !== background).length / pixels.length;
  };

  /** Decodes a GIF to one canvas for each frame. */
  window.decodeGif = async (base64) => {
    const decoder = new ImageDecoder({ data: Uint8Array.fromBase64(base64), type: 'image/gif' });
    await decoder.tracks.ready;
    await decoder.completed;
    const { frameCount, repetitionCount } = decoder.tracks[0];

    const frames = [];
    for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      const canvas = new OffscreenCanvas(image.displayWidth, image.displayHeight);
      canvas.getContext('2d').drawImage(image, 0, 0);
      frames.push(canvas);
    }
    return { frames, repetitionCount };
  };
}

/** Defines `areWorkersIdle`. It relies on a worker sending exactly one reply to each message. */
export function trackWorkerMessages() {
  const pendingReplies = new Map();
  const { postMessage, terminate } = Worker.prototype;

  function countReply({ target: worker }) {
    if (pendingReplies.has(worker)) pendingReplies.set(worker, pendingReplies.get(worker) - 1);
  }

  Worker.prototype.postMessage = function (...args) {
    postMessage.apply(this, args);
    pendingReplies.set(this, (pendingReplies.get(this) ?? 0) + 1);
    // Adding the same listener again has no effect.
    this.addEventListener('message', countReply);
  };

  Worker.prototype.terminate = function () {
    terminate.call(this);
    pendingReplies.delete(this);
  };

  window.areWorkersIdle = () => [...pendingReplies.values()].every((count) => count === 0);
}
