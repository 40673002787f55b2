// The entry point of dist/video.js, which encodes a video with WebCodecs. It is loaded only when one is exported.
import {
  BufferTarget,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
} from 'mediabunny';
import type { Size } from '#core';

/** For each frame. It is high, because scattered dots compress badly. */
const BITS_PER_PIXEL = 0.35;
const MIN_BITS_PER_SECOND = 1e6;

interface TimedImage {
  image: ImageData;
  /** How long the image is shown. */
  ms: number;
}

/** Returns an MP4 if the browser can encode H.264, and otherwise a WebM. */
export async function encodeVideo(images: AsyncIterable<TimedImage>, size: Size, frameMs: number): Promise<Blob> {
  const { width, height } = size;
  const bitrate = Math.ceil(Math.max((width * height * BITS_PER_PIXEL * 1000) / frameMs, MIN_BITS_PER_SECOND));
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], { width, height, bitrate });
  if (!codec) throw new Error('This browser cannot encode a video of this size. Try a smaller one, or a GIF.');

  const format = codec === 'avc' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new VideoSampleSource({ codec, bitrate });
  output.addVideoTrack(source, { frameRate: 1000 / frameMs });

  await output.start();
  try {
    await addFrames(source, images, frameMs);
    await output.finalize();
  } catch (error) {
    await output.cancel();
    throw error;
  }
  return new Blob([output.target.buffer ?? ''], { type: format.mimeType });
}

/** Repeats each image for as long as it lasts, because not all sites and editors accept a variable frame rate. */
async function addFrames(source: VideoSampleSource, images: AsyncIterable<TimedImage>, frameMs: number): Promise<void> {
  let frameIndex = 0;
  for await (const { image, ms } of images) {
    const endIndex = frameIndex + Math.round(ms / frameMs);
    for (; frameIndex < endIndex; frameIndex++) {
      const sample = new VideoSample(image.data, {
        format: 'RGBX',
        codedWidth: image.width,
        codedHeight: image.height,
        timestamp: (frameIndex * frameMs) / 1000,
        duration: frameMs / 1000,
      });
      await source.add(sample);
      sample.close();
    }
  }
}
