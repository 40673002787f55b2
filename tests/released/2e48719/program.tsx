// A program that uses every type and member that this release added to the npm package. It is only type-checked.
import {
  type ChaosGameAttributes,
  type ChaosGameElement,
  type ChaosGameEventMap,
  type Description,
  describe,
} from 'chaos-game';
import { useRef } from 'react';

const description: Description = await describe('sequence=gattaca');
export const length: { letters: number; skipped: number } | undefined = description.sequence;

const element: ChaosGameElement = document.createElement('chaos-game');
export const asPlainElement: HTMLElement = element;
export const link: string = element.value;
element.value = 'n=5';

function onDone(event: ChaosGameEventMap['done']): void {
  document.title = event.detail.points.toFixed();
}
element.addEventListener('done', onDone, { once: true });
element.removeEventListener('done', onDone, { capture: false });

export const attributes: ChaosGameAttributes = {
  value: 'n=5',
  solid: 'cube',
  ifs3: undefined,
  camera: '30,20',
  shade: 'xray',
  spin: true,
  forbid: '0,2',
  odds: '1,2;2,1',
  cutout: '0,0;1,0;0,1',
  avoid: -1,
  sequence: 'gattaca',
  alphabet: 'dna',
  kmer: 3,
  dice: 'lcg',
  rotate: 30,
  whole: 'on',
  colors: 'c00;fc0',
  theme: 'dark',
  picks: '0;1',
  goal: '0;1',
};

// @ts-expect-error: only the element's own attributes are allowed.
export const misspelled: ChaosGameAttributes = { sloid: 'cube' };

export function Figure() {
  const figure = useRef<ChaosGameElement>(null);
  return (
    <chaos-game
      ref={figure}
      solid="cube"
      count={1000}
      style={{ width: 200 }}
      onInput={(event) => event.currentTarget.value.trim()}
      onChange={(event) => event.currentTarget.value.trim()}
      ondone={onDone}
      onerror={(event) => event.detail.message.trim()}
    />
  );
}
