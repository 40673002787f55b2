// The parts of the site that are made from the core itself: the element's manifest and types, and the preview picture.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const PREVIEW = { link: 'preset=star&palette=ember&seed=1', width: 1200, height: 630 };
const ATTRIBUTES = {
  link: 'A whole query or URL. Attributes for single keys override it.',
  value: 'As link.',
  controls: 'The controls to show, separated by spaces, or all.',
  alt: 'What a screen reader says of the picture.',
  playground: "The playground's address, for a link to it.",
};
const EVENTS = {
  input: ['Event', 'The reader is changing the figure.'],
  change: ['Event', 'The reader has changed the figure.'],
  done: ['CustomEvent<{ points: number }>', 'The picture is finished.'],
  error: ['CustomEvent<{ message: string; key: string }>', 'The figure cannot be drawn.'],
};
const PARTS =
  'frame stage canvas marker note error link controls control label input slider select toggle button tally';
const PROPERTIES = 'colors surface text accent font';

const load = (path) => import(pathToFileURL(resolve(path)));

function manifest(attributes) {
  const element = {
    kind: 'class',
    name: 'ChaosGameElement',
    tagName: 'chaos-game',
    customElement: true,
    description: 'A live figure of the chaos game.',
    attributes: Object.entries(attributes).map(([name, description]) => ({
      name,
      description,
      type: { text: 'string' },
    })),
    members: [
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
    ],
    events: Object.entries(EVENTS).map(([name, [text, description]]) => ({ name, type: { text }, description })),
    slots: [{ name: '', description: 'Shown until the figure is ready.' }],
    cssParts: PARTS.split(' ').map((name) => ({ name })),
    cssProperties: PROPERTIES.split(' ').map((name) => ({ name: `--chaos-game-${name}` })),
  };
  const definition = { kind: 'custom-element-definition', name: element.tagName, declaration: { name: element.name } };
  const module = {
    kind: 'javascript-module',
    path: 'dist/chaos-game.js',
    declarations: [element],
    exports: [definition],
  };
  return JSON.stringify({ schemaVersion: '2.1.0', modules: [module] }, null, 2);
}

/** `bindings` is the playground's, less its extension, and `library` the built chaos-game.js. */
export async function extras(bindings, library) {
  const core = await load(`${bindings}.js`);
  core.initSync({ module: readFileSync(`${bindings}_bg.wasm`) });
  const keys = core.catalog().keys.map((key) => [key, `The link key for “${core.labelOf(key)}”.`]);
  const attributes = { ...Object.fromEntries(keys), ...ATTRIBUTES };
  const names = Object.keys(attributes).map((name) => `'${name}'`);

  const { image } = await (await load(library)).render(PREVIEW.link, PREVIEW);
  const encoder = new core.PngEncoder(PREVIEW.link, PREVIEW.width, PREVIEW.height);
  return {
    'custom-elements.json': manifest(attributes),
    'chaos-game.d.ts': readFileSync('www/public.d.ts', 'utf8').replace(
      /\/\*\* The build puts.*\n(type \w+ = )string/,
      `$1${names.join(' | ')}`,
    ),
    'preview.png': Buffer.concat([encoder.encodePixels(new Uint8Array(image.data.buffer)), encoder.lastBytes()]),
  };
}
