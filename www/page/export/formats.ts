// The file formats of the Export dialog.
import { fitsIfsFile, ifsWarning, type Settings, type Size } from '#core';
import { withExportWorker } from '../../picture/export-worker.ts';
import type { Operation } from '../../picture/operation.ts';
import { makePng } from '../../picture/poster.ts';
import { hasMotion } from '../../player/motion.ts';
import { buildUpFrames } from './animation/build-up.ts';
import { loopFrames } from './animation/loop.ts';
import { GIF_FRAME_MS, MAX_GIF_SIDE, makeGif, makeVideo, VIDEO_FRAME_MS } from './encoders.ts';
import { describePointCount, pointFileMaker } from './point-files.ts';

export interface ExportFormat {
  label: string;
  description: string;
  /** The longer side of the size that the dialog suggests, in pixels. */
  defaultSide: number;
  /** Whether the format cannot have a transparent background. */
  isOpaque?: boolean;
  /** Without this, the format applies to every game. */
  appliesTo?(settings: Settings): boolean;
  /** Says what the file will hold, or lose, of this game. */
  details?(link: string): string | undefined;
  createFile(link: string, size: Size, operation: Operation): Promise<Blob>;
}

const DEFAULT_SIDE = { still: 2048, gif: 480, video: 1280 };

const GIF_LIMIT = `up to ${MAX_GIF_SIDE} pixels a side.`;
const BUILD_UP = 'The figure building up, from single jumps to the finished picture';

export const EXPORT_FORMATS: ExportFormat[] = [
  {
    label: 'PNG',
    description: 'Played afresh at this size. It carries its link: drop it on this page to get the figure back.',
    defaultSide: DEFAULT_SIDE.still,
    createFile: makePng,
  },
  {
    label: 'SVG',
    description: 'A dot for each point.',
    details: describePointCount,
    defaultSide: DEFAULT_SIDE.still,
    createFile: pointFileMaker('svg'),
  },
  {
    label: 'GIF',
    description: `${BUILD_UP}, ${GIF_LIMIT}`,
    defaultSide: DEFAULT_SIDE.gif,
    createFile: (link, size, operation) =>
      makeGif(buildUpFrames(link, size, GIF_FRAME_MS, operation), link, size, operation),
  },
  {
    label: 'Video',
    description: `${BUILD_UP}, as MP4, or as WebM if this browser cannot write that.`,
    defaultSide: DEFAULT_SIDE.video,
    isOpaque: true,
    createFile: (link, size, operation) => makeVideo(buildUpFrames(link, size, VIDEO_FRAME_MS, operation), size),
  },
  {
    label: 'Loop',
    description: `The morph, or one whole turn of the spin, as a looping GIF, ${GIF_LIMIT}`,
    defaultSide: DEFAULT_SIDE.gif,
    appliesTo: hasMotion,
    createFile: (link, size, operation) => makeGif(loopFrames(link, size, operation), link, size, operation),
  },
  {
    label: 'CSV',
    description: 'The coordinates of each point.',
    details: describePointCount,
    defaultSide: DEFAULT_SIDE.still,
    createFile: pointFileMaker('csv'),
  },
  {
    label: 'PLY',
    description: 'A point cloud for MeshLab or Blender. In Blender, import it with Forward Axis −Z and Up Axis Y.',
    details: describePointCount,
    defaultSide: DEFAULT_SIDE.still,
    appliesTo: ({ space }) => space !== undefined,
    createFile: pointFileMaker('ply'),
  },
  {
    label: 'IFS',
    description: 'The maps and their odds, for Fractint and its like.',
    defaultSide: DEFAULT_SIDE.still,
    appliesTo: ({ link }) => fitsIfsFile(link),
    details: ifsWarning,
    createFile: (link, _size, { signal }) => withExportWorker(signal, (worker) => worker.call('writeIfs', { link })),
  },
];
