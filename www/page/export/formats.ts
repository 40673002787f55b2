// The file formats of the Export dialog, grouped by what they make.
import { fitsIfsFile, ifsWarning, type Settings, type Size } from '#core';
import { withExportWorker } from '../../picture/export-worker.ts';
import type { Operation } from '../../picture/operation.ts';
import { makePng } from '../../picture/poster.ts';
import type { Clip } from './clips.ts';
import { GIF_LIMITS, makeGif, makeVideo, VIDEO_LIMITS } from './encoders.ts';
import { describePointCount, pointFileMaker } from './point-files.ts';

/** All that the user has chosen, other than the format. */
export interface ExportRequest {
  link: string;
  size: Size;
  /** Only a GIF or a video uses these two. */
  clip: Clip;
  seconds: number;
}

export interface ExportFormat {
  label: string;
  description: string;
  /** The longer side of the suggested size and of the largest, in pixels. Without them the format has no size. */
  sides?: { suggested: number; max: number };
  canBeTransparent?: boolean;
  /** For `image` and `text`, the dialog makes the file itself to preview it. */
  preview: 'pixels' | 'animation' | 'image' | 'text';
  /** Without this, the format applies to every game. */
  appliesTo?(settings: Settings): boolean;
  /** Says what the file will hold, or lose, of this game. */
  details?(link: string): string | undefined;
  createFile(request: ExportRequest, operation: Operation): Promise<Blob>;
}

export interface Product {
  label: string;
  formats: ExportFormat[];
}

export const STILL_SIDES = { suggested: 2048, max: 16384 };

const PICTURE: Product = {
  label: 'A picture',
  formats: [
    {
      label: 'PNG',
      description: 'Played afresh at this size. It carries its link: drop it on this page to get the figure back.',
      sides: STILL_SIDES,
      canBeTransparent: true,
      preview: 'pixels',
      createFile: ({ link, size }, operation) => makePng(link, size, operation),
    },
    {
      label: 'SVG',
      description: 'A dot for each point.',
      details: describePointCount,
      sides: STILL_SIDES,
      canBeTransparent: true,
      preview: 'image',
      createFile: pointFileMaker('svg'),
    },
  ],
};

export const CLIP: Product = {
  label: 'A clip',
  formats: [
    {
      label: 'GIF',
      description: `A GIF has up to ${GIF_LIMITS.side} pixels a side, and ${GIF_LIMITS.seconds} seconds. It can take many megabytes.`,
      sides: { suggested: 480, max: GIF_LIMITS.side },
      canBeTransparent: true,
      preview: 'animation',
      createFile: ({ link, size, clip, seconds }, operation) =>
        makeGif((timing) => clip.frames(link, size, timing, operation), { link, size, seconds }, operation),
    },
    {
      label: 'Video',
      description: 'It is an MP4, or a WebM if this browser cannot write that.',
      sides: { suggested: 1280, max: VIDEO_LIMITS.side },
      preview: 'animation',
      createFile: ({ link, size, clip, seconds }, operation) =>
        makeVideo((timing) => clip.frames(link, size, timing, operation), { size, seconds }),
    },
  ],
};

const DATA: Product = {
  label: 'Data',
  formats: [
    {
      label: 'CSV',
      description: 'The coordinates of each point in view.',
      details: describePointCount,
      sides: STILL_SIDES,
      preview: 'text',
      createFile: pointFileMaker('csv'),
    },
    {
      label: 'PLY',
      description: 'A point cloud for MeshLab or Blender. In Blender, import it with Forward Axis −Z and Up Axis Y.',
      details: describePointCount,
      sides: STILL_SIDES,
      preview: 'text',
      appliesTo: ({ space }) => space !== undefined,
      createFile: pointFileMaker('ply'),
    },
    {
      label: 'IFS',
      description: 'The maps and their odds, for Fractint and its like.',
      preview: 'text',
      appliesTo: ({ link }) => fitsIfsFile(link),
      details: ifsWarning,
      createFile: ({ link }, { signal }) => withExportWorker(signal, (worker) => worker.call('writeIfs', { link })),
    },
  ],
};

export const PRODUCTS: [Product, ...Product[]] = [PICTURE, CLIP, DATA];
