// A user's minifier cannot know which properties are ours alone, so they get short names here. One keeps its name if
// anything hints that it is public, built in, or data. A test runs the recorded answers through the result.
import { readdirSync, readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { parseModule, walk } from '../slim-chunks.mjs';

/** The files that declare what users see. `explain()` shows the parts of a parsed interval. */
const PUBLIC_SOURCE = [
  /^api\//,
  /^types\/(?!coercion)/,
  /^tree\/(?!definition|relation|plan)/,
  /^runtime\/(errors|decimal\/decimal|datetime\/interval)\./,
  /^parser\/literals\./,
];
/** All of a definition that a user's rule may read. */
const PUBLIC_OF_DEFINITION = ['nodeName'];
const MEMBER = /^ {2}(?:(?:readonly|get|static|abstract|override) )*(\w+)\??[(:<]|(?<!private )readonly (\w+)\??:/gm;
/** A node's options show in `explain()`, and users pass them to its constructor. */
const NODE_OPTIONS =
  /options\??\.\w+|options: \{[^}]*\}|\{[^{}]*\} = (?:\w+\.)?options|(?:interface|type) \w*Options\b[^{;]*\{[^}]*\}|define\w*<\{[^}]*\}/g;
/** Commonest first, as those cost gzip the fewest bits. */
const LETTERS = [...'etnraisloucdpmfghybvkwxETNRAISLOUCDPMFGHYBVKWX'];

function wordsOf(text) {
  return text.match(/\w+/g) ?? [];
}

function promisedNames() {
  const files = readdirSync('src', { recursive: true }).filter((file) => /(?<!generated)\.ts$/.test(file));
  return files.flatMap((file) => {
    const text = readFileSync(`src/${file}`, 'utf8');
    const isPublic = PUBLIC_SOURCE.some((start) => start.test(file.replaceAll('\\', '/')));
    const members = isPublic ? [...text.matchAll(MEMBER)] : [];
    return [...members.map((match) => match[1] ?? match[2]), ...(text.match(NODE_OPTIONS) ?? []).flatMap(wordsOf)];
  });
}

function builtInNames() {
  const globals = Object.getOwnPropertyNames(globalThis).filter((name) => /^[A-Z]/.test(name));
  const holders = [
    ...globals.map((name) => globalThis[name]),
    ...Object.getOwnPropertyNames(Intl).map((name) => Intl[name]),
  ];
  const samples = [/(?<x>)/d.exec(''), new Error('', { cause: 0 }), [].values(), [].values().next(), /a/];
  const names = [];
  for (let object of [...holders, ...holders.map((holder) => holder?.prototype), ...samples]) {
    for (; object; object = Object.getPrototypeOf(object)) names.push(...Object.getOwnPropertyNames(object));
  }
  return names;
}

/** The key of a property, a method or a field, unless it is computed. */
function propertyName(node) {
  return node.computed ? undefined : (node.property ?? node.key)?.name;
}

function keysOf({ properties = [] } = {}) {
  return properties.map(propertyName);
}

/** What the code does with each property's name. */
function survey(code) {
  const program = parseModule(code);
  const tables = new Map(
    program.body.flatMap(({ declarations = [] }) => declarations).map(({ id, init }) => [id.name, init]),
  );
  const found = { declared: [], read: [], data: [] };
  const usedAsTable = (node) => found.data.push(...keysOf(tables.get(node.name) ?? node));
  walk(program, (node, parent) => {
    const name = propertyName(node);
    const isAssigned = node === parent?.left && node.object?.type === 'ThisExpression';
    const isRead = !isAssigned && (node.type === 'MemberExpression' || parent?.type === 'ObjectPattern');
    if (name !== undefined) found[isRead ? 'read' : 'declared'].push(name);

    if (node.type === 'Literal' && typeof node.value === 'string') found.data.push(node.value);
    // These are the templates of generated code, parsed to JSON.
    if (node.type === 'Literal' && /^\[\{"type"/.test(node.value)) found.data.push(...wordsOf(node.value));
    if (node.type === 'MemberExpression' && node.computed) usedAsTable(node.object);
    if (node.operator === 'in' || node.type === 'ForInStatement') usedAsTable(node.right);
    for (const given of node.arguments ?? []) {
      if (given.type === 'Identifier' || node.callee.object?.name === 'Object') usedAsTable(given);
    }
  });
  return found;
}

function* shortNames(taken) {
  for (const second of ['', ...LETTERS]) {
    for (const first of LETTERS) if (!taken.has(first + second)) yield first + second;
  }
}

/**
 * Takes and gives the code of every file. `isOurs` says which are made of our own objects alone, and `parameterNames`
 * are those of the SQL functions.
 */
export function shortenProperties(codes, isOurs, parameterNames) {
  const surveys = codes.map(survey);
  const all = (part) => surveys.flatMap((found) => found[part]);
  const foreign = surveys.flatMap(({ read, declared }, i) => (isOurs(i) ? [] : [...read, ...declared]));
  const kept = new Set([
    ...promisedNames(),
    ...PUBLIC_OF_DEFINITION,
    ...builtInNames(),
    ...parameterNames,
    ...all('data'),
    ...foreign,
  ]);
  const [read, declared] = [new Set(all('read')), new Set(all('declared'))];

  const counts = new Map();
  for (const name of [...all('read'), ...all('declared')]) {
    const isPrivate = /^[a-z_]\w\w/.test(name) && read.has(name) && declared.has(name) && !kept.has(name);
    if (isPrivate) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const names = [...counts.keys()].sort((left, right) => counts.get(right) - counts.get(left));
  const short = shortNames(new Set([...read, ...declared]));
  const mangleCache = Object.fromEntries(names.map((name) => [name, short.next().value]));
  const options = {
    mangleProps: new RegExp(`^(${names.join('|')})$`),
    mangleCache,
    minifyWhitespace: true,
    lineLimit: 160,
  };
  return codes.map((code) => transformSync(code, options).code);
}
