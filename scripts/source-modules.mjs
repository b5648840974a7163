// Cuts a bundle back into its source modules, and finds what each declares and uses.
import { parseModule, slimChunks, walk } from './slim-chunks.mjs';

/** esbuild heads each module's code with its path. Before the first come its own helpers. */
export function cutIntoModules(code, paths) {
  const headings = new Set(paths.map((path) => `// ${path}`));
  let path = 'esbuild/helpers';
  const texts = new Map();
  for (const line of code.split('\n')) {
    if (headings.has(line)) path = line.slice('// '.length);
    else texts.set(path, `${texts.get(path) ?? ''}${line}\n`);
  }
  const slimmed = slimChunks([...texts.values()], { keepsDocumentation: true });
  return [...texts.keys()].map((path, id) => describeModule(path, id, slimmed[id]));
}

export function isVariable(node, parent) {
  if (node.type !== 'Identifier' || parent.label === node || parent.imported === node) return false;
  return parent.computed || parent.value === node || (parent.property !== node && parent.key !== node);
}

function namesIn(pattern) {
  if (pattern.type === 'Identifier') return [pattern.name];
  return (pattern.elements ?? pattern.properties.map(({ value }) => value)).flatMap(namesIn);
}

function describeModule(path, id, code) {
  const program = parseModule(code);
  const functions = program.body.flatMap((node) => (node.type === 'FunctionDeclaration' ? node.id.name : []));
  const variables = program.body.flatMap((node) => node.declarations ?? []).flatMap(({ id }) => namesIn(id));
  const uses = [];
  walk(program, (node, parent) => {
    if (parent?.shorthand && parent.key === node && parent.value !== node) return;
    if (isVariable(node, parent)) uses.push({ ...node, isShorthand: parent.shorthand === true });
  });
  const once = new Map(uses.map((use) => [use.start, use]));
  return { path, id, code, functions, variables, uses: [...once.values()] };
}
