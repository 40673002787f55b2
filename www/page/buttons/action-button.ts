// The playground's standard button, which has an icon and a label.
import { button } from '../../dom/build.ts';
import { type IconName, icon } from '../../dom/icons.ts';

export function actionButton(iconName: IconName, label: string, onClick: () => void): HTMLButtonElement {
  return button({ class: 'action' }, onClick, icon(iconName), label);
}
