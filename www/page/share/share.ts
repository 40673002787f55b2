// The Share dialog: a preview, the controls to go with it, and a snippet for each place.
import { catalog, type Key, labelOf, type Settings } from '#core';
import { html, setText } from '../../dom/build.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { registeredFile } from '../../worker/lent-files.ts';
import { actionButton } from '../action/action.ts';
import { copyButton } from '../action/copy.ts';
import { checkBox, tabs } from '../dialog/choices.ts';
import { showDialog } from '../dialog/dialog.ts';
import { showExport } from '../files/export.ts';
import { isOnDisk, PLACES, type Place } from './snippets.ts';

const LABELS: Record<string, string> = { step: 'Step by step', play: 'Play', zoom: 'Zoom', camera: 'Look at' };

function controlsFor({ polygon, julia, sequence, targetLabels, space }: Settings): string[] {
  if (sequence) return [targetLabels.length === 4 ? 'kmer' : 'r', 'step', 'play', 'zoom', 'palette'];
  if (space) {
    const ofSolid = polygon ? [...(space.solid ? ['solid'] : []), 'r', 'rule'] : [];
    return [...ofSolid, 'camera', 'shade', 'spin', 'step', 'play', 'zoom', 'palette'];
  }
  const ofGame = polygon ? ['n', ...(polygon.moves.length ? [] : ['r', 'turn']), 'rule'] : julia ? ['julia'] : [];
  return [...ofGame, 'step', 'play', 'zoom', 'palette'];
}

function altOf({ preset }: Settings): string {
  const title = catalog().presets.find(({ name }) => name === preset)?.title;
  return title ? `${title}, drawn by the chaos game` : 'A fractal drawn by the chaos game';
}

/** As it is called on the disk, once it is unzipped. */
function fileOf({ sequence }: Settings): string | undefined {
  const blob = registeredFile(sequence?.file ?? '')?.blob;
  return blob instanceof File ? blob.name.replace(/\.gz$/i, '') : sequence?.file;
}

function aboutFile(file: string): HTMLElement {
  const how = ` Put ${file} beside your post, where the snippet’s src looks for it. It must be FASTA or plain text, and not gzipped.`;
  return html(
    'p',
    {},
    html('strong', {}, 'This sequence does not fit in a link, so the file must go with the post.'),
    how,
  );
}

export function showShare(viewer: Viewer): void {
  const { settings } = viewer.model;
  const chosen = new Set(settings.start ? ['step', ...(settings.goal.length ? [] : ['play'])] : []);
  const file = fileOf(settings);
  const possible = PLACES.filter(({ losesFile }) => !(file && losesFile));
  let place = possible[0] as Place;

  const preview = html('chaos-game', { link: settings.link, alt: 'A preview of the figure' });
  const [about, field] = [
    html('p', { class: 'aside' }),
    html('textarea', { readonly: true, spellcheck: 'false', 'aria-label': 'Snippet' }),
  ];
  field.addEventListener('focus', () => field.select());
  const offered = controlsFor(settings);
  const boxes = offered.map((name) =>
    checkBox(LABELS[name] ?? labelOf(name as Key), chosen.has(name), (isOn) => {
      chosen[isOn ? 'add' : 'delete'](name);
      update();
    }),
  );
  const controls = html(
    'fieldset',
    {},
    html('legend', {}, 'Let readers change'),
    html('div', { class: 'inputs' }, ...boxes),
  );
  const save = actionButton('download', 'Save the picture', () => showExport(viewer));
  const copy = copyButton('Copy', () => field.value);
  copy.classList.add('primary');

  const update = (): void => {
    const names = offered.filter((name) => chosen.has(name));
    const shown = place.isStill ? '' : names.join(' ');
    if (preview.getAttribute('controls') !== shown) preview.setAttribute('controls', shown);
    controls.hidden = place.isStill === true;
    save.hidden = place.label !== 'Picture';
    setText(about, place.about);
    field.value = place.write({ link: settings.link, alt: altOf(settings), controls: names, file });
  };
  const places = tabs('Where it is going', possible, (choice) => {
    place = choice;
    update();
  });
  update();
  const onDisk =
    isOnDisk() &&
    html(
      'p',
      { class: 'aside' },
      'This page is a file on your disk. For others to see these, put it and chaos-game.js on a site.',
    );
  const words = html(
    'div',
    { class: 'words' },
    file && aboutFile(file),
    about,
    controls,
    field,
    html('div', { class: 'inputs' }, copy, save),
    onDisk,
  );
  showDialog('Share this figure', () => [places, words, html('div', {}, preview)], 'share');
}
