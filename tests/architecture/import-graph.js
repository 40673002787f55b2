// Which source file imports from which. Run by itself, it prints the import cycles.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function filesIn(folder, extension) {
  const names = readdirSync(folder, { recursive: true });
  return names.filter((name) => name.endsWith(extension)).map((name) => join(folder, name));
}

/** Expands `a::{b, c::{d, e}}` into the paths a::b, a::c::d and a::c::e. */
function expandUseTree(tree) {
  const innermost = /((?:\w+::)*)\{([^{}]*)\}/;
  let text = tree.replace(/ as \w+/g, '').replace(/\s/g, '');
  while (innermost.test(text)) {
    text = text.replace(innermost, (_, prefix, list) => {
      const items = list.split(',').filter(Boolean);
      return items.map((item) => prefix + item).join(',');
    });
  }
  return text.split(',').map((path) => path.split('::'));
}

/** The library's modules, as files. */
class Crate {
  constructor(root) {
    this.root = root;
  }

  /** A file's code, without its comments and its unit tests. */
  code(file) {
    const [beforeTests] = readFileSync(file, 'utf8').split(/^#\[cfg\(.*test.*\)\]\nmod tests \{/m);
    return beforeTests.replace(/^\s*\/\/.*$/gm, '');
  }

  moduleOf(file) {
    const names = file.slice(this.root.length + 1, -'.rs'.length).split('/');
    return ['mod', 'lib'].includes(names.at(-1)) ? names.slice(0, -1) : names;
  }

  fileOf(module) {
    const path = join(this.root, ...module);
    return [`${path}.rs`, join(path, 'mod.rs'), join(path, 'lib.rs')].find(existsSync);
  }

  usePaths(file) {
    const statements = this.code(file).matchAll(/\buse ([^;"]+);/g);
    return [...statements].flatMap(([, tree]) => expandUseTree(tree));
  }

  /** The file that defines what a path names, following re-exports. Undefined for a path into another crate. */
  resolve(file, path) {
    let module = this.moduleOf(file);
    for (const [index, name] of path.entries()) {
      if (name === 'crate') {
        module = [];
      } else if (name === 'super') {
        module = module.slice(0, -1);
      } else if (this.fileOf([...module, name])) {
        module = [...module, name];
      } else if (index === 0) {
        return undefined;
      } else {
        const owner = this.fileOf(module);
        const reexport = this.usePaths(owner).find((other) => other.at(-1) === name);
        return (reexport && this.resolve(owner, reexport)) ?? owner;
      }
    }
    return this.fileOf(module);
  }
}

/** For each file of a Rust library, the files that it takes names from. */
export function rustImports(root) {
  const crate = new Crate(root);
  const graph = new Map();
  for (const file of filesIn(root, '.rs')) {
    const isUnitTest = file.endsWith('/tests.rs') || file.includes('/tests/');
    if (isUnitTest || file.startsWith(join(root, 'bin'))) continue;
    const withoutUses = crate.code(file).replace(/\buse [^;"]+;/g, '');
    const inlinePaths = withoutUses.match(/\b(crate|super)(::\w+)+/g) ?? [];
    const paths = [...crate.usePaths(file), ...inlinePaths.map((path) => path.split('::'))];
    const imported = paths.map((path) => crate.resolve(file, path)).filter((other) => other && other !== file);
    graph.set(file, new Set(imported));
  }
  return graph;
}

/** For each TypeScript file, the files that it imports, types included. */
export function typeScriptImports(root) {
  const graph = new Map();
  for (const file of filesIn(root, '.ts')) {
    const imports = readFileSync(file, 'utf8').matchAll(/(?:from|import) '(\.[^']+)'/g);
    graph.set(file, new Set([...imports].map(([, path]) => join(dirname(file), path))));
  }
  return graph;
}

/** The same graph between groups of files. A file for which `partOf` gives undefined is left out. */
export function betweenParts(graph, partOf) {
  const parts = new Map();
  for (const [file, imported] of graph) {
    const part = partOf(file);
    if (part === undefined) continue;
    const others = [...imported].map(partOf).filter((other) => other !== undefined && other !== part);
    parts.set(part, new Set([...(parts.get(part) ?? []), ...others]));
  }
  return parts;
}

/** The same graph between the folders directly inside a root. */
export function betweenFolders(graph, root) {
  return betweenParts(graph, (file) => file.slice(root.length + 1).split('/')[0]);
}

/** One cycle for each back edge of a depth-first search. */
export function cyclesOf(graph) {
  const cycles = [];
  const finished = new Set();
  const visit = (node, path) => {
    if (path.includes(node)) {
      cycles.push([...path.slice(path.indexOf(node)), node].join(' → '));
    } else if (!finished.has(node)) {
      for (const next of graph.get(node) ?? []) visit(next, [...path, node]);
      finished.add(node);
    }
  };
  for (const node of graph.keys()) visit(node, []);
  return cycles;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const shell = typeScriptImports('www');
  const graphs = [rustImports('src'), shell, betweenFolders(shell, 'www')];
  console.log(graphs.flatMap(cyclesOf).join('\n'));
}
