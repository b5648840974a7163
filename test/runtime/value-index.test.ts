import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indexValues } from '../../src/runtime/values/value-index.js';

const orNull = (arbitrary) => fc.option(arbitrary, { nil: null });
const double = fc.constantFrom(0, -0, Number.NaN, 0.5, 2 ** 40, -1, 1e300);
const long = fc.constantFrom(1, 2n ** 60n, 2n ** 60n + 1n);
const text = fc.constantFrom('', 'a', 'null', '1');
const struct = fc.record({ x: orNull(double), y: orNull(text) }, { noNullPrototype: true });

const KINDS = {
  doubles: double,
  bytes: fc.uint8Array({ maxLength: 3, max: 2 }),
  arrays: fc.array(orNull(fc.array(orNull(long), { maxLength: 2 })), { maxLength: 2 }),
  structs: fc.oneof(
    struct,
    struct.map(({ x, y }) => ({ y, x })),
  ),
  maps: fc.array(fc.tuple(text, orNull(double)), { maxLength: 3 }).map((entries) => new Map(entries)),
};

/** One text for values that SQL finds equal. `String` makes one of the two zeros. */
function spelled(value) {
  if (typeof value !== 'object' || value === null) return `${typeof value} ${value}`;
  if (Array.isArray(value) || value instanceof Uint8Array) return `[${Array.from(value, spelled)}]`;
  return `{${[...(value instanceof Map ? value : Object.entries(value))].map(spelled).sort()}}`;
}

test.each(Object.entries(KINDS))('an index keeps the first of equal %s, in order', (_, kind) => {
  const keepsFirsts = (values) => {
    const texts = values.map(spelled);
    const index = indexValues(values);
    expect(index.members).toEqual(values.filter((_, i) => texts.indexOf(texts[i]) === i));
    expect(values.map((value) => spelled(index.members[index.placeOf(value, false)]))).toEqual(texts);
  };
  fc.assert(fc.property(fc.array(orNull(kind), { maxLength: 400, size: 'max' }), keepsFirsts), {
    seed: 1,
    numRuns: 30,
  });
});

test('an index finds no more than it was given as its table grows', () => {
  const index = indexValues(Array.from({ length: 5000 }, (_, i) => [i, i % 7]));
  const found = Array.from({ length: 6000 }, (_, i) => index.placeOf([i, i % 7], false));
  expect(found).toEqual(Array.from({ length: 6000 }, (_, i) => (i < 5000 ? i : -1)));
});
