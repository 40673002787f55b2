// dist/video.js: makes a video with the browser's own encoder. It is loaded only when one is asked for.
import {
  BufferTarget,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
} from 'mediabunny';

/** Fine dust is hard to compress. */
const BITS_PER_PIXEL = 0.35;

export async function encodeVideo(
  shots: AsyncIterable<{ image: ImageData; ms: number }>,
  { width, height }: { width: number; height: number },
  frameMs: number,
): Promise<Blob> {
  const bitrate = Math.ceil(Math.max((width * height * BITS_PER_PIXEL * 1000) / frameMs, 1e6));
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], { width, height, bitrate });
  if (!codec) throw new Error('This browser cannot encode a video of this size. Try a smaller one, or a GIF.');
  const format = codec === 'avc' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const [output, source] = [
    new Output({ format, target: new BufferTarget() }),
    new VideoSampleSource({ codec, bitrate }),
  ];
  output.addVideoTrack(source, { frameRate: 1000 / frameMs });
  await output.start();
  try {
    let frame = 0;
    // A steady frame rate, which every site and editor takes.
    for await (const { image, ms } of shots) {
      for (const end = frame + Math.round(ms / frameMs); frame < end; frame++) {
        const timing = { timestamp: (frame * frameMs) / 1000, duration: frameMs / 1000 };
        const sample = new VideoSample(image.data, {
          format: 'RGBX',
          codedWidth: width,
          codedHeight: height,
          ...timing,
        });
        await source.add(sample);
        sample.close();
      }
    }
    await output.finalize();
  } catch (error) {
    await output.cancel();
    throw error;
  }
  return new Blob([output.target.buffer ?? ''], { type: format.mimeType });
}
