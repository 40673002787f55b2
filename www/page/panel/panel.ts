// The panel beside the figure: the most used controls first, and the rest in collapsible sections.
import { catalog, type Settings } from '#core';
import type { Control } from '../../controls/all.ts';
import * as appearance from '../../controls/appearance.ts';
import { banEditor } from '../../controls/ban-editor.ts';
import { circlesControl } from '../../controls/circles/control.ts';
import { customColorsControl } from '../../controls/custom-colors.ts';
import { cutoutControl } from '../../controls/cutout.ts';
import { dimensionControl } from '../../controls/dimension.ts';
import { forbiddenRunsEditor } from '../../controls/forbidden-runs.ts';
import { ifsControl, presetControl } from '../../controls/game.ts';
import { groupControl, tracesControl } from '../../controls/group.ts';
import { holeControl } from '../../controls/hole.ts';
import { juliaControl } from '../../controls/julia.ts';
import { movesControl, sweepControl } from '../../controls/moves.ts';
import { oddsGrid } from '../../controls/odds-grid.ts';
import { watchItBuild } from '../../controls/playback.ts';
import * as polygon from '../../controls/polygon.ts';
import { avoidControl, banControl, ruleControl, whenControl } from '../../controls/rule.ts';
import { countControl, seedControl, speedControl } from '../../controls/sampling.ts';
import { alphabetControl, diceControl, kmerControl } from '../../controls/sequence.ts';
import * as space from '../../controls/space.ts';
import { html, setText } from '../../dom/build.ts';
import { stepModeOf } from '../../step-mode/step-mode.ts';
import type { Model } from '../../viewer/model.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { actionButton } from '../buttons/action-button.ts';
import { showAtlas } from '../discover/atlas.ts';
import { showGallery } from '../discover/gallery.ts';
import { loadRandomGame } from '../discover/random-game.ts';
import { formulaEditor } from '../formula/editor.ts';
import { convertToMapsButton, mapTable } from '../maps/map-table.ts';
import { motionControl } from '../motion/motion-control.ts';
import { sequenceInput } from '../sequence/sequence-input.ts';
import { circleGameChooser, familyChooser } from './game-choosers.ts';
import { type Condition, onlyIf, showWhile, twoSlots } from './placement.ts';
import { holdStillWhileEdited, scrollToTopOnOpen } from './scrolling.ts';

interface Section {
  title: string;
  controls: Control[];
  startsOpen?: boolean;
  /** The section opens whenever this becomes true, and closes if another kind of game makes it false. */
  opensFor?: Condition;
  /** The section is hidden when this is false, unless it has an error to show. */
  appliesTo?: Condition;
}

export function panelSections(viewer: Viewer): HTMLElement[] {
  const { model } = viewer;
  // On a solid, the extra targets are among the main controls, because a cube with only its corners is a plain block.
  const isSolid: Condition = (settings) => settings.space?.solid !== undefined;
  const [mainSlot, sectionSlot] = twoSlots(model, polygon.extraTargetsControl(model), isSolid);

  const mainControls: Control[] = [
    exploreButtons,
    familyChooser,
    presetControl,
    gameDescription,
    onlyIf(({ family }) => family === 'circles', circleGameChooser),
    onlyIf(({ family }) => family === 'space', space.solidControl),
    () => mainSlot,
    polygon.vertexCountControl,
    polygon.ratioControl,
    polygon.turnControl,
    ruleControl,
    space.cameraControl,
    space.shadeControl,
    juliaControl,
    groupControl,
    tracesControl,
    mapTable,
    ifsControl,
    space.ifs3Control,
    motionControl,
  ];

  return [
    html('section', { 'aria-label': 'Game' }, ...createControls(viewer, mainControls)),
    createSection(viewer, {
      title: 'Move the circles',
      controls: [circlesControl, circlesAdvice],
      appliesTo: hasCircles,
      opensFor: hasCircles,
    }),
    formulaSection(viewer),
    createSection(viewer, {
      title: 'Rule editor',
      controls: [whenControl, banControl, banEditor, oddsGrid, forbiddenRunsEditor, avoidControl],
      appliesTo: ({ unusedKeys }) => !unusedKeys.includes('rule'),
    }),
    createSection(viewer, {
      title: 'More ways to jump',
      controls: [
        () => sectionSlot,
        polygon.jumpControl,
        polygon.weightsControl,
        polygon.pointsControl,
        movesControl,
        sweepControl,
        convertToMapsButton,
      ],
      appliesTo: ({ unusedKeys }) => !unusedKeys.includes('weights') || !unusedKeys.includes('points'),
    }),
    createSection(viewer, {
      title: 'Holes and cutouts',
      controls: [holeControl, cutoutControl],
      appliesTo: ({ unusedKeys }) => !unusedKeys.includes('hole'),
    }),
    createSection(viewer, {
      title: 'Sequences',
      controls: [sequenceInput, alphabetControl, kmerControl, diceControl],
      appliesTo: ({ unusedKeys }) => !unusedKeys.includes('dice'),
      opensFor: ({ sequence }) => sequence !== undefined,
    }),
    createSection(viewer, { title: 'Dimension', controls: [dimensionDescription, dimensionControl] }),
    createSection(viewer, {
      title: 'Look',
      controls: [
        appearance.paletteControl,
        customColorsControl,
        appearance.colorModeControl,
        appearance.exposureControl,
        appearance.backgroundControl,
        appearance.rotateControl,
        appearance.wholeControl,
        appearance.markersControl,
      ],
      startsOpen: true,
    }),
    createSection(viewer, {
      title: 'Drawing',
      controls: [countControl, speedControl, appearance.gammaControl, seedControl],
    }),
  ];
}

function hasCircles({ definingKey }: Settings): boolean {
  return definingKey === 'circles';
}

function circlesAdvice(): HTMLElement {
  const text =
    'Drag a number to move its circle, and the square to resize it. Circles snap to touch. Close this section to hide them.';
  return html('p', { class: 'aside' }, text);
}

function createControls(viewer: Viewer, controls: Control[]): HTMLElement[] {
  return controls.map((control) => control(viewer.model, viewer));
}

function createSection(
  viewer: Viewer,
  { title, controls, startsOpen, opensFor, appliesTo }: Section,
): HTMLDetailsElement {
  const { model } = viewer;
  const element = html(
    'details',
    { open: startsOpen },
    html('summary', {}, title),
    ...createControls(viewer, controls),
  );
  let wasWanted = false;
  let lastFamily = model.settings.family;
  model.subscribe(() => {
    const { settings } = model;
    const isWanted = opensFor?.(settings) ?? false;
    const wasForOtherFamily = wasWanted && !isWanted && settings.family !== lastFamily;
    if (isWanted && !wasWanted) element.open = true;
    // Clearing a formula changes the family too, and must not close its editor.
    if (wasForOtherFamily && !element.matches(':focus-within')) element.open = false;
    wasWanted = isWanted;
    lastFamily = settings.family;
  });
  if (appliesTo) showWhile(model, element, appliesTo);
  return element;
}

function formulaSection(viewer: Viewer): HTMLElement {
  const section = createSection(viewer, {
    title: 'Write your own jump',
    controls: [formulaEditor],
    appliesTo: ({ unusedKeys }) => !unusedKeys.includes('map'),
    opensFor: ({ fields }) => fields.map !== undefined || fields.allow !== undefined,
  });
  scrollToTopOnOpen(section);
  holdStillWhileEdited(section);
  return section;
}

function exploreButtons(model: Model, viewer: Viewer): HTMLElement {
  const stepButton = actionButton('steps', 'Step by step', () => stepModeOf(viewer).toggle());
  model.subscribe(() => stepButton.setAttribute('aria-pressed', String(model.settings.start !== undefined)));

  const atlasButton = actionButton('atlas', 'Atlas', () => showAtlas(viewer));
  atlasButton.title = 'Every ban on this polygon, and a range of ratios, side by side';

  return html(
    'div',
    { class: 'explore-buttons' },
    actionButton('play', 'Watch it build', () => watchItBuild(viewer)),
    stepButton,
    actionButton('gallery', 'Gallery', () => showGallery(viewer)),
    atlasButton,
    actionButton('spark', 'Surprise me', () => void loadRandomGame(model)),
  );
}

function gameDescription(model: Model): HTMLElement {
  const { presets } = catalog();
  const describe = (settings: Settings): string => {
    const preset = presets.find(({ name }) => name === settings.preset);
    if (preset) return preset.about;
    if (settings.sequence?.file) return 'Your file stays on your machine, and the link holds only its name.';
    return 'A game of your own. Copy the link to keep it.';
  };
  const paragraph = html('p', { class: 'about' });
  model.subscribe(() => setText(paragraph, describe(model.settings)));
  return paragraph;
}

function dimensionDescription(model: Model): HTMLElement {
  const inPlane = 'How thickly the figure fills the plane: a curve has 1, and a solid patch has 2.';
  const inSpace = 'How thickly the figure fills space: a curve has 1, a surface 2, and a solid block 3.';
  const paragraph = html('p', { class: 'aside' });
  model.subscribe(() => setText(paragraph, model.settings.space ? inSpace : inPlane));
  return paragraph;
}
