// The kinds of file that the playground writes.
import { fitsIfsFile, ifsWarning, type Settings, writeIfs, writePoints } from '#core';
import type { Size } from '../../picture/drawing.ts';
import { makePng, type Task } from '../../picture/poster.ts';
import { hasMotion } from '../../player/motion.ts';
import { LONGEST_GIF_SIDE, makeGif, makeVideo } from './encoders.ts';
import { buildingUp, loop } from './film.ts';

export interface Format {
  label: string;
  about: string;
  /** In pixels, to start with. */
  longerSide?: number;
  isOpaque?: boolean;
  appliesTo?(settings: Settings): boolean;
  warning?(link: string): string | undefined;
  make(link: string, size: Size, task: Task): Promise<Blob> | Blob;
}

/** By the type of what was made, since a video's depends on the browser. */
export function extensionOf({ type }: Blob): string {
  return type === 'text/plain' ? 'ifs' : (/\/(\w+)/.exec(type)?.[1] ?? '');
}

const POINT_LIMIT = 'as many as the count, which may be up to 1 million, or else 100,000.';
const BUILDING_UP = 'The figure building up, from single jumps to the finished picture';

export const FORMATS: Format[] = [
  {
    label: 'PNG',
    about: 'Played afresh at this size. It carries its link: drop it on this page to get the figure back.',
    make: makePng,
  },
  {
    label: 'SVG',
    about: `A dot for each point: ${POINT_LIMIT}`,
    make: (link, size) => new Blob([writePoints(link, 'svg', size)], { type: 'image/svg+xml' }),
  },
  {
    label: 'GIF',
    about: `${BUILDING_UP}, up to ${LONGEST_GIF_SIDE} pixels a side.`,
    longerSide: 480,
    make: (link, size, task) => makeGif(buildingUp, link, size, task),
  },
  {
    label: 'Video',
    about: `${BUILDING_UP}, as MP4, or as WebM if this browser cannot write that.`,
    longerSide: 1280,
    isOpaque: true,
    make: (link, size, task) => makeVideo(buildingUp, link, size, task),
  },
  {
    label: 'Loop',
    about: `The morph, or one whole turn of the spin, as a looping GIF, up to ${LONGEST_GIF_SIDE} pixels a side.`,
    appliesTo: hasMotion,
    longerSide: 480,
    make: (link, size, task) => makeGif(loop, link, size, task),
  },
  {
    label: 'CSV',
    about: `The coordinates of each point: ${POINT_LIMIT}`,
    make: (link, size) => new Blob([writePoints(link, 'csv', size)], { type: 'text/csv' }),
  },
  {
    label: 'PLY',
    about: `A point cloud for Blender or MeshLab: ${POINT_LIMIT}`,
    appliesTo: ({ space }) => space !== undefined,
    make: (link, size) => new Blob([writePoints(link, 'ply', size)], { type: 'application/ply' }),
  },
  {
    label: 'IFS',
    about: 'The maps and their odds, for Fractint and its like.',
    appliesTo: ({ link }) => fitsIfsFile(link),
    warning: ifsWarning,
    make: (link) => new Blob([writeIfs(link)], { type: 'text/plain' }),
  },
];
