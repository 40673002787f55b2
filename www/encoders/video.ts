// The entry point of dist/video.js, which encodes a video with WebCodecs. It is loaded only when one is exported.
import {
  BufferTarget,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  type VideoCodec,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
} from 'mediabunny';
import type { Size } from '#core';

/** In order of preference. */
const CODECS: VideoCodec[] = ['avc', 'vp9', 'vp8'];
/** Every encoder takes this size. */
const SMALL_SIZE: Size = { width: 640, height: 480 };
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
  if (typeof VideoEncoder === 'undefined') throw new Error(noEncoderMessage());
  const { width, height } = size;
  const bitrate = Math.ceil(Math.max((width * height * BITS_PER_PIXEL * 1000) / frameMs, MIN_BITS_PER_SECOND));
  const codec = await getFirstEncodableVideoCodec(CODECS, { width, height, bitrate });
  if (!codec) throw new Error(await noCodecMessage());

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

/** Browsers hide WebCodecs from a page that was not loaded securely. */
function noEncoderMessage(): string {
  if (!isSecureContext)
    return 'Browsers encode video only on an https: page. Open this page that way, or export a GIF.';
  return 'This browser cannot encode video, as it lacks WebCodecs. Export a GIF, or use another browser.';
}

async function noCodecMessage(): Promise<string> {
  const canEncodeSmallVideo = (await getFirstEncodableVideoCodec(CODECS, SMALL_SIZE)) !== null;
  if (canEncodeSmallVideo) return 'This browser cannot encode a video of this size. Try a smaller one, or a GIF.';
  return 'This browser has no encoder for H.264, VP9 or VP8. Export a GIF, or use another browser.';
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
