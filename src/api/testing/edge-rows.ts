import { keyRules, putEntry, startMap } from '../../runtime/map/builder.js';
import { createXorShift, nextDouble } from '../../runtime/random/xorshift.js';
import { makeStruct, type Value } from '../../runtime/value.js';
import { prepare } from '../../tree/definition/prepare.js';
import type { DataType, MapType, StructType } from '../../types/data-type.js';
import { isNested } from '../../types/predicates.js';
import { fieldKeys } from '../../values/ordering.js';
import { resultMakerOf } from '../../values/output.js';
import { edgeValues } from './edge-values.js';

/** Makes a value from a source of numbers between 0 and 1. */
type Maker = (random: () => number) => Value;

const NULL_SHARE = 0.15;
const SHORT_LENGTHS = [0, 1, 1, 2, 2, 3, 3, 4, 6];
/** Past 32 elements, sets and sorts change their method. */
const LENGTHS = [...SHORT_LENGTHS, 9, 40];

function pick<Item>(items: readonly Item[], random: () => number): Item {
  return items[Math.floor(random() * items.length)];
}

function lengthsFor(part: DataType): readonly number[] {
  return isNested(part) ? SHORT_LENGTHS : LENGTHS;
}

function mapMaker({ keyType, valueType, valueContainsNull }: MapType): Maker {
  const rules = keyRules('LAST_WIN', String);
  const [key, value] = [makerOf(keyType, false), makerOf(valueType, valueContainsNull)];
  return (random) => {
    const builder = startMap(rules);
    const size = keyType.kind === 'void' ? 0 : pick(lengthsFor(valueType), random);
    for (let i = 0; i < size; i++) putEntry(builder, key(random), value(random));
    return builder.map;
  };
}

function presentMaker(type: DataType): Maker {
  if (type.kind === 'map') return mapMaker(type);
  if (type.kind === 'array') {
    const element = makerOf(type.elementType, type.containsNull);
    return (random) => Array.from({ length: pick(lengthsFor(type.elementType), random) }, () => element(random));
  }
  if (type.kind === 'struct') {
    const fields = type.fields.map((field) => makerOf(field.dataType, field.nullable));
    return (random) =>
      makeStruct(
        fieldKeys(type),
        fields.map((field) => field(random)),
      );
  }
  const values = edgeValues(type);
  return (random) => pick(values, random);
}

function makerOf(type: DataType, nullable: boolean): Maker {
  const present = presentMaker(type);
  return nullable ? (random) => (random() < NULL_SHARE ? null : present(random)) : present;
}

/** Rows of the schema, in the form of results. Few values recur often, so that columns are often equal. */
export function edgeRows(schema: StructType, count: number, seed: number): object[] {
  const generator = createXorShift(seed);
  const make = presentMaker(schema);
  const toResult = prepare(resultMakerOf(schema, true));
  return Array.from({ length: count }, () => toResult?.(make(() => nextDouble(generator)) as never) as object);
}
