// Holds the source to the layers that docs/architecture.md describes.
import { expect, test } from '@playwright/test';
import { betweenFolders, betweenParts, cyclesOf, rustImports, typeScriptImports } from './import-graph.js';

// Each layer may import from the layers before it. The parts of one layer may not import from each other.
const CRATE_LAYERS = [
  ['math'],
  ['model'],
  ['import'],
  ['link'],
  ['text'],
  ['engine'],
  ['paint'],
  ['picture'],
  ['discover', 'export'],
  ['web'],
  ['lib.rs'],
];
const ENGINE_LAYERS = [['shared'], ['compile'], ['stamp', 'trace', 'walk'], ['figure'], ['mod.rs']];

/** The imports in a graph of parts that go against their layers. */
function importsAgainst(layers, graph) {
  const layerOf = (part) => {
    const layer = layers.findIndex((parts) => parts.includes(part));
    if (layer < 0) throw new Error(`${part} is in no layer`);
    return layer;
  };

  const wrong = [];
  for (const [part, imported] of graph) {
    const layer = layerOf(part);
    const notBelow = [...imported].filter((other) => layerOf(other) >= layer);
    wrong.push(...notBelow.map((other) => `${part} → ${other}`));
  }
  return wrong;
}

/** The engine's folders, its figure and its mod.rs are parts of their own. Every other file is shared. */
function enginePartOf(file) {
  if (!file.startsWith('src/engine/')) return undefined;
  const name = file.split('/')[2];
  if (name === 'figure.rs') return 'figure';
  return ENGINE_LAYERS.flat().includes(name) ? name : 'shared';
}

test('the graphs follow imports, re-exports and cycles', () => {
  // lib.rs takes Error from model/mod.rs, which re-exports it.
  expect(rustImports('src').get('src/lib.rs')).toContain('src/model/error.rs');
  expect(typeScriptImports('www').get('www/chaos-game.ts')).toContain('www/element/element.ts');

  const cyclic = new Map(Object.entries({ a: ['b'], b: ['c', 'a'], c: [] }));
  expect(cyclesOf(cyclic)).toEqual(['a → b → a']);
  expect(importsAgainst([['c'], ['b'], ['a']], cyclic)).toEqual(['b → a']);
});

test('no Rust files import each other in a cycle', () => {
  expect(cyclesOf(rustImports('src'))).toEqual([]);
});

test('each folder of the crate imports only from the layers below it', () => {
  const folders = betweenFolders(rustImports('src'), 'src');
  expect(importsAgainst(CRATE_LAYERS, folders)).toEqual([]);
});

test('each part of the engine imports only from the layers below it', () => {
  const parts = betweenParts(rustImports('src'), enginePartOf);
  expect(importsAgainst(ENGINE_LAYERS, parts)).toEqual([]);
});

test('no files or folders of the shell import each other in a cycle', () => {
  const files = typeScriptImports('www');
  expect(cyclesOf(files)).toEqual([]);
  expect(cyclesOf(betweenFolders(files, 'www'))).toEqual([]);
});
