// The exports that list single points: SVG, CSV and PLY.
import { exportedPointCount, type PointFormat, readSettings, type Size } from '#core';
import { formatCount, messageOf } from '../../dom/format.ts';
import { withExportWorker } from '../../picture/export-worker.ts';
import type { Operation } from '../../picture/operation.ts';
import { fileOf } from '../../worker/sequence-files.ts';

type FileMaker = (request: { link: string; size: Size }, operation: Operation) => Promise<Blob>;

export function pointFileMaker(format: PointFormat): FileMaker {
  return ({ link, size }, { signal, progress }) => {
    const file = fileOf(readSettings(link));
    // The writer reports no progress.
    progress(undefined);
    return withExportWorker(signal, (worker) => worker.call('writePoints', { link, format, size, file }));
  };
}

/** Says how many points a file of this link plays, or why there can be none. */
export function describePointCount(link: string): string {
  let count: number;
  try {
    count = exportedPointCount(link);
  } catch (error) {
    return messageOf(error);
  }

  const { stillCount } = readSettings(link);
  const points = formatCount(count, 'point');
  if (stillCount === undefined)
    return `It plays ${points}. For up to 1 million, set Count in the panel’s Drawing section.`;
  if (stillCount > count) return `It plays the sequence’s first ${points}, which is the most that it can hold.`;
  return `It plays ${points}.`;
}
