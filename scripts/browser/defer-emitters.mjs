// A definition holds its code for both back ends, and a bundler cannot drop one property of an object. So the emitting
// bodies move into one function, which only the code generator calls. Without that, a bundler drops them all.
import { edited, parseModule, walk } from '../slim-chunks.mjs';
import { isVariable } from '../source-modules.mjs';

const EMITTING_FORMS = new Set(['emit', 'branch', 'stream', 'choose', 'inlines']);

function isFunction({ type }) {
  return /Function/.test(type);
}

function isEmittingBody({ type, key, value }) {
  return type === 'Property' && EMITTING_FORMS.has(key.name) && isFunction(value);
}

function namesIn(root) {
  const names = new Set();
  walk(root, (node, parent = {}) => isVariable(node, parent) && names.add(node.name));
  return names;
}

/** What the functions around a body have declared before it: the parameters of a family's factory, mostly. */
function namesAround(body, statement) {
  const encloses = ({ start, end }) => start < body.start && body.end <= end;
  const patterns = [];
  walk(statement, (node) => {
    if (!encloses(node)) return;
    if (isFunction(node)) patterns.push(...node.params);
    if (node.type !== 'BlockStatement') return;
    const declarators = node.body.flatMap(({ declarations = [] }) => declarations);
    patterns.push(...declarators.filter(({ end }) => end < body.start).map(({ id }) => id));
  });
  return new Set(patterns.flatMap((pattern) => [...namesIn(pattern)]));
}

function deferIn(statement, code, makers) {
  const edits = [];
  walk(statement, (node) => {
    if (!isEmittingBody(node)) return;
    const { key, value, method, start, end } = node;
    const around = namesAround(node, statement);
    const captured = [...namesIn(value)].filter((name) => around.has(name));
    const number = makers.push(`(${captured})=>${method ? 'function' : ''}${code.slice(value.start, value.end)}`) - 1;
    edits.push({ start, end, text: `${key.name}:$emitter(${[number, ...captured]})` });
  });
  return edits;
}

/** Takes and gives the code of the two chunks. `libraryPath` is how the generator imports the library. */
export function deferEmitters(library, generator, libraryPath) {
  const makers = [];
  const edits = parseModule(library).body.flatMap((statement) => deferIn(statement, library, makers));
  const loader = `var $makers;
    function $emitter(number, ...captured) { return (...args) => $makers[number](...captured)(...args); }
    function $loadEmitters() { $makers = [${makers.join(',\n')}]; }
    export { $loadEmitters };`;
  return [
    `${edited(library, edits)}\n${loader}`,
    `import { $loadEmitters } from '${libraryPath}';\n$loadEmitters();\n${generator}`,
  ];
}
