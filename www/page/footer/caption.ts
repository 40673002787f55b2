// The sentence under the figure that says how its game is played.
import type { Settings } from '#core';
import { html, setText } from '../../dom/build.ts';
import { SLOW_JUMPS } from '../../player/build-up-timeline.ts';
import type { Viewer } from '../../viewer/viewer.ts';

/** The characters that fit in two lines on a phone. A longer caption gets a smaller font there. */
const MAX_SHORT_LENGTH = 92;

export function caption({ stage, display, shown, playback, updates }: Viewer): HTMLElement {
  const paragraph = html('p', { class: 'caption' });
  updates.subscribe(() => {
    // The caption has the figure's background, which is in the stage's inline style.
    paragraph.style.cssText = stage.style.cssText;
    paragraph.classList.toggle('on-dark', stage.classList.contains('on-dark'));

    const settings = display.frame?.settings ?? shown.settings;
    paragraph.classList.toggle('long', settings.sentence.length > MAX_SHORT_LENGTH);
    setText(paragraph, playback.isBuildingUp ? describeBuildUp(settings) : describeGame(settings));
  });
  return paragraph;
}

function describeGame({ sentence, space, start, goal }: Settings): string {
  if (goal.length > 0) return sentence.replace('a random corner', 'the corner that you pick');
  const withHint = `${sentence} Drag to turn it.`;
  const is3d = space !== undefined;
  const isStepMode = start !== undefined;
  const showsHint = is3d && !isStepMode && withHint.length <= MAX_SHORT_LENGTH;
  return showsHint ? withHint : sentence;
}

/** The build-up is the animation that draws the figure jump by jump. */
function describeBuildUp(settings: Settings): string {
  const { step = 0 } = settings;
  if (step === 0) return 'Start with one point.';
  if (step <= SLOW_JUMPS) return describeGame(settings);
  return 'Leave a dot, and jump again. Faster, and faster…';
}
