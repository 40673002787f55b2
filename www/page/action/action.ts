import { button } from '../../dom/build.ts';
import { type IconName, icon } from '../../dom/icons.ts';

export function actionButton(name: IconName, label: string, onClick: () => void): HTMLButtonElement {
  return button({ class: 'action' }, onClick, icon(name), label);
}
