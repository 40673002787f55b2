// Checks that the types which are generated from src/web reject mistakes. This file is compiled, and never run.
// tsc fails if a line under an expect-error directive has no error. Each such line follows a correct one.
import { backdrop, labelOf, readSettings, type Settings, type Task, toPixel, type View } from '#core';
import type { Model } from '../../www/viewer/model.ts';

export function keysMustBeSpelledRight(model: Model): void {
  labelOf('palette');
  // @ts-expect-error
  labelOf('pallete');

  readSettings('n=5', { gamma: '2' });
  // @ts-expect-error
  readSettings('n=5', { gama: '2' });

  model.edit({ ifs3: '' });
  // @ts-expect-error
  model.edit({ ifs4: '' });

  void model.settings.fields.colors;
  // @ts-expect-error
  void model.settings.fields.colours;

  model.settings.unusedKeys.includes('turn');
  // @ts-expect-error
  model.settings.unusedKeys.includes('turns');
}

export function fieldsMustBeSpelledRight(settings: Settings): void {
  void settings.stillCount;
  // @ts-expect-error
  void settings.still_count;

  void settings.polygon?.moves[0]?.ratio;
  // @ts-expect-error
  void settings.polygon?.moves[0]?.ration;

  void settings.space?.camera.yaw;
  // @ts-expect-error
  void settings.space?.camera[0];
}

export function optionalValuesMustBeChecked(settings: Settings): void {
  void settings.fields.view?.length;
  // @ts-expect-error
  void settings.fields.view.length;
}

export function aViewportHasNamedFields(view: View): void {
  toPixel({ view, size: { width: 4, height: 3 } }, 0, 0);
  // @ts-expect-error
  toPixel({ view, size: { width: 4, heigth: 3 } }, 0, 0);
  // @ts-expect-error
  toPixel([0, 0, 1, 4, 3], 0, 0);
}

export function aTaskIsATaggedUnion(task: Task): void {
  if (task.kind === 'trace') void task.strip;
  // @ts-expect-error
  if (task.kind === 'play') void task.strip;
}

export function enumsAreUnionsOfNames(): void {
  backdrop('n=5', 'dark');
  // @ts-expect-error
  backdrop('n=5', 'black');
}
