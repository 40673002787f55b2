// The “Surprise me” command, which replaces the game with a random one.
import { freshSeed, readSettings, trySurprise } from '#core';
import type { Model } from '../../viewer/model.ts';
import { TimeSlicer } from '../../worker/time-slicer.ts';

/** How often a 3D game is sure to be followed by another 3D game. */
const STAY_IN_3D_PROBABILITY = 1 / 2;

/** Uses rejection sampling: the core returns no link for a candidate whose picture would be dull. */
export async function loadRandomGame(model: Model): Promise<void> {
  const mustBe3d = model.settings.space !== undefined && Math.random() < STAY_IN_3D_PROBABILITY;
  const slicer = new TimeSlicer();

  while (true) {
    await slicer.yieldIfDue();
    const link = trySurprise(freshSeed());
    if (link === undefined) continue;
    if (mustBe3d && !readSettings(link).space) continue;

    model.swapGame(link, 'choice');
    return;
  }
}
