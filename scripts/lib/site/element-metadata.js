// Describes <chaos-game> to editors and compilers: its Custom Elements Manifest and its TypeScript declarations.
import { readFileSync } from 'node:fs';
import { replaceRequired } from './replace.js';

const CLASS_NAME = 'ChaosGameElement';
const TAG_NAME = 'chaos-game';

/** The attributes that are not link keys. */
const OWN_ATTRIBUTES = {
  link: 'A whole query or URL. Attributes for single keys override it.',
  value: 'As link.',
  src: 'The address of a sequence file, in FASTA or plain text.',
  controls: "The controls to show, separated by spaces, or all. Without a value, those of the link's controls key.",
  alt: 'What a screen reader says of the picture.',
  playground: "The playground's address, for a link to it.",
};

const MEMBERS = [
  { kind: 'field', name: 'value', type: { text: 'string' }, description: 'The canonical link of what is shown.' },
  {
    kind: 'field',
    name: 'points',
    type: { text: 'number' },
    readonly: true,
    description: 'How many points have been played.',
  },
  { kind: 'method', name: 'play' },
  { kind: 'method', name: 'pause' },
];

const EVENTS = [
  { name: 'input', type: { text: 'Event' }, description: 'The reader is changing the figure.' },
  { name: 'change', type: { text: 'Event' }, description: 'The reader has changed the figure.' },
  { name: 'done', type: { text: 'CustomEvent<{ points: number }>' }, description: 'The picture is finished.' },
  {
    name: 'error',
    type: { text: 'CustomEvent<{ message: string; key: string }>' },
    description: 'The figure cannot be drawn.',
  },
];

const CSS_PARTS = [
  'frame',
  'stage',
  'canvas',
  'marker',
  'note',
  'error',
  'link',
  'controls',
  'control',
  'label',
  'input',
  'slider',
  'select',
  'toggle',
  'button',
  'tally',
];

const CSS_PROPERTIES = ['colors', 'surface', 'text', 'accent', 'font'];

/** Returns the description of every attribute, by name. The link keys come from `core`, the playground's wasm. */
export function elementAttributes(core) {
  const keyAttributes = {};
  for (const key of core.catalog().keys) {
    keyAttributes[key] = `The link key for “${core.labelOf(key)}”.`;
  }
  return { ...keyAttributes, ...OWN_ATTRIBUTES };
}

/** Returns the text of custom-elements.json. */
export function customElementsManifest(attributes) {
  const declaration = {
    kind: 'class',
    name: CLASS_NAME,
    tagName: TAG_NAME,
    customElement: true,
    description: 'A live figure of the chaos game.',
    attributes: Object.entries(attributes).map(([name, description]) => ({
      name,
      description,
      type: { text: 'string' },
    })),
    members: MEMBERS,
    events: EVENTS,
    slots: [{ name: '', description: 'Shown until the figure is ready.' }],
    cssParts: CSS_PARTS.map((name) => ({ name })),
    cssProperties: CSS_PROPERTIES.map((name) => ({ name: `--${TAG_NAME}-${name}` })),
  };
  const module = {
    kind: 'javascript-module',
    path: 'dist/chaos-game.js',
    declarations: [declaration],
    exports: [{ kind: 'custom-element-definition', name: TAG_NAME, declaration: { name: CLASS_NAME } }],
  };
  return JSON.stringify({ schemaVersion: '2.1.0', modules: [module] }, null, 2);
}

/** Returns the text of chaos-game.d.ts: www/public.d.ts, with `AttributeName` narrowed to the actual names. */
export function typeDeclarations(attributes) {
  const template = readFileSync('www/public.d.ts', 'utf8');
  const placeholderWithComment = /\/\*\*.*\*\/\ntype AttributeName = string/;
  const quotedNames = Object.keys(attributes).map((name) => `'${name}'`);
  return replaceRequired(template, placeholderWithComment, `type AttributeName = ${quotedNames.join(' | ')}`);
}
