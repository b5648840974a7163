// gzip looks back only 32 KB, so the library compresses better where like code stands together. Its declarations can stand
// in any order, as long as each comes after those that it reads while it loads.
import { transformSync } from 'esbuild';
import { parseModule, walk } from '../slim-chunks.mjs';
import { orderByLikeness } from './likeness.mjs';

/** It reads every definition, so it waits until each has found its own place. */
const REGISTRY = 'DEFINITIONS_BY_GROUP';

/** An arrow is shorter, once a minifier has dropped its `return` and joined the declarations. */
function asExpression(node, code) {
  let needsOwnScope = node.generator || node.async;
  walk(node, ({ type, name }) => {
    if (type === 'ThisExpression' || name === 'arguments') needsOwnScope = true;
  });
  if (needsOwnScope) return code.slice(node.start, node.end);
  return `${code.slice(node.id.end, node.body.start).trim()}=>${code.slice(node.body.start, node.end)}`;
}

function declarationOf({ id, init }, code) {
  if (id.type !== 'Identifier') throw new Error(`A top-level pattern cannot be moved: ${code.slice(id.start, id.end)}`);
  return { name: id.name, value: init && code.slice(init.start, init.end), isNumber: typeof init?.value === 'number' };
}

/** esbuild fills the object of an `import * as` by a statement, with a getter for each name. This is it as a value. */
function namespaceOf({ expression, start, end }, code) {
  if (expression?.callee?.name !== '__export')
    throw new Error(`A statement cannot be moved: ${code.slice(start, end)}`);
  const [{ name }, { properties }] = expression.arguments;
  return { name, value: `{${properties.map(({ key, value }) => `${key.name}:${value.body.name}`)}}` };
}

/** Each top-level name with the code of its value, and the code of the exports. */
function takeApart(code) {
  const byName = new Map();
  const exports = [];
  const add = (declaration) => byName.set(declaration.name, declaration);
  for (const node of parseModule(code).body) {
    if (node.type === 'FunctionDeclaration') add({ name: node.id.name, value: asExpression(node, code) });
    else if (node.type === 'VariableDeclaration') for (const each of node.declarations) add(declarationOf(each, code));
    else if (node.type === 'ExportNamedDeclaration') exports.push(code.slice(node.start, node.end));
    else add(namespaceOf(node, code));
  }
  return { declarations: [...byName.values()], exports };
}

function declare({ name, value }, kind = 'var') {
  return value ? `${kind} ${name}=${value};` : `${kind} ${name};`;
}

/** The declarations as a user's minifier will leave them, which is what gzip sees. */
function minifiedTexts(declarations) {
  const code = declarations.map((each) => declare(each)).join('');
  const minified = transformSync(`${code}export{}`, { minify: true }).code;
  const texts = parseModule(minified).body.flatMap((node) => node.declarations ?? []);
  if (texts.length !== declarations.length) throw new Error('Minifying the library changed its list of declarations');
  return texts.map(({ start, end }) => minified.slice(start, end));
}

/** Gives a function that loads a declaration, and first any that it turns out to read. Each is reported once. */
function trialLoader(declarations, onLoaded) {
  const byName = new Map(declarations.map((each) => [each.name, each]));
  const values = Object.create(null);
  const scope = new Proxy(values, {
    has: (_, name) => byName.has(name),
    get: (_, name) => (byName.has(name) ? load(byName.get(name)) : undefined),
  });
  function load(declaration) {
    const { name, value } = declaration;
    if (!(name in values)) {
      values[name] = new Function('$scope', `with ($scope) return ${value ?? 'undefined'}`)(scope);
      onLoaded(declaration);
    }
    return values[name];
  }
  return load;
}

function assignedNames(code) {
  const names = new Set();
  walk(parseModule(code), ({ type, left, argument }) => {
    if (type === 'AssignmentExpression' || type === 'UpdateExpression') names.add((left ?? argument).name);
  });
  return names;
}

export function packLibrary(code) {
  const { declarations, exports } = takeApart(code);
  const assigned = assignedNames(code);
  // A minifier writes a number out where it is used, if it is declared before all else.
  const constants = new Set(declarations.filter(({ name, isNumber }) => isNumber && !assigned.has(name)));
  const ordered = [];
  const load = trialLoader(declarations, (declaration) => {
    if (!constants.has(declaration)) ordered.push(declare(declaration));
  });
  const registry = declarations.find(({ name }) => name === REGISTRY);
  for (const position of orderByLikeness(minifiedTexts(declarations))) {
    if (declarations[position] !== registry) load(declarations[position]);
  }
  load(registry);
  return `${[...[...constants].map((each) => declare(each, 'const')), ...ordered, ...exports].join('\n')}\n`;
}
