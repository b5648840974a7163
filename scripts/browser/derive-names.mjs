// Most definitions spell their name twice, as `ArrayUnion` and as `array_union`. In the library one is made from the other.
import { edited, parseModule, walk } from '../slim-chunks.mjs';

function $pascalCase(name) {
  return name.replace(/(?:^|_)(.)/g, (_, letter) => letter.toUpperCase());
}

/** `words` is the name in SQL, with a capital where only the node's name starts a word, as in `dayOfYear`. */
function $spark(words, ...others) {
  return { nodeName: $pascalCase(words), spark: [words.toLowerCase(), ...others] };
}

function $flink(words, ...others) {
  return { nodeName: `Flink${$pascalCase(words)}`, flink: [words.toLowerCase(), ...others] };
}

const MAKERS = { spark: $spark, flink: $flink };

function wordsFor(nodeName, name) {
  const letters = [...nodeName.slice(-name.replaceAll('_', '').length)];
  const words = name.replace(/[^_]/g, () => letters.shift() ?? '');
  return words.replace(/(?:^|_)./g, (start) => start.toLowerCase());
}

function derivation({ properties }) {
  const at = properties.findIndex(({ key }) => key?.name === 'nodeName');
  const [first, second] = [properties[at], properties[at + 1]];
  const dialect = second?.key?.name;
  if (!first || !Object.hasOwn(MAKERS, dialect) || !second.value.elements?.length) return [];
  const texts = [first.value, ...second.value.elements].map(({ value }) => value);
  if (texts.some((text) => typeof text !== 'string')) return [];
  const [nodeName, name, ...others] = texts;
  const words = wordsFor(nodeName, name);
  const made = MAKERS[dialect](words);
  if (made.nodeName !== nodeName || made[dialect][0] !== name) return [];
  return [
    {
      start: first.start,
      end: second.end,
      text: `...${MAKERS[dialect].name}(${[words, ...others].map((text) => JSON.stringify(text))})`,
    },
  ];
}

export function deriveNames(code) {
  const edits = [];
  walk(parseModule(code), (node) => node.type === 'ObjectExpression' && edits.push(...derivation(node)));
  return [edited(code, edits), $pascalCase, $spark, $flink].join('\n');
}
