// The build for browsers renames properties and moves code about, none of which may show.
import { readdirSync, readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import * as source from '../../src/api/index.js';
import { parseSchema } from '../../src/parser/index.js';
import { DEFAULT_SETTINGS } from '../../src/tree/settings.js';
import { decode } from '../conformance/wire.js';
import { parseLines } from '../oracle/engines.mjs';
import { node } from './scratch.js';

const built = await import(new URL('../../dist/browser/index.js', import.meta.url).href);

const FOLDER = new URL('../conformance/cases/', import.meta.url);
/** Neighbouring cases differ little. */
const EVERY = 4;

function shown(action) {
  try {
    return inspect(action(), { depth: null });
  } catch (error) {
    return `${error.condition} ${error.message}`;
  }
}

function decodeRows(rows, schema, { dialect = 'spark' }) {
  const type = parseSchema(schema, { ...DEFAULT_SETTINGS, dialect });
  return rows.map((row) => decode(row, type));
}

function observeExpression(library, { expr, schema, rows }, settings) {
  return [library.compile, library.interpret].map((build) => {
    const evaluate = build(expr, { ...settings, schema });
    const results = decodeRows(rows, schema, settings).map((row) =>
      shown(() => library.stringify(evaluate(row), evaluate.dataType)),
    );
    return [results, evaluate.code ? library.toSQL(expr, settings) : evaluate.explain()];
  });
}

function observeQuery(library, { sql, tables = {} }, settings) {
  const frames = Object.entries(tables).map(([name, { schema, rows }]) => {
    return [name, library.createDataFrame(decodeRows(rows, schema, settings), schema, settings)];
  });
  const frame = library.sql(sql, { ...settings, tables: Object.fromEntries(frames) });
  return [frame.schema.toJSON(), frame.collect().map((row) => library.stringify(row, frame.schema))];
}

function observe(library, recorded) {
  const keys = ['dialect', 'ansi', 'timeZone', 'conf'].filter((key) => key in recorded);
  const settings = Object.fromEntries(keys.map((key) => [key, recorded[key]]));
  return shown(() => (recorded.sql ? observeQuery : observeExpression)(library, recorded, settings));
}

test.each(readdirSync(FOLDER))('the results, errors and trees of %s are those of the source', (file) => {
  const cases = parseLines(readFileSync(new URL(file, FOLDER), 'utf8')).filter((_, i) => i % EVERY === 0);
  expect(cases.length).toBeGreaterThan(0);
  for (const recorded of cases)
    expect(observe(built, recorded), recorded.sql ?? recorded.expr).toBe(observe(source, recorded));
});

test('public objects keep their members', () => {
  const membersOf = (library) => {
    const frame = library.sql('SELECT 1 AS n');
    const objects = [library.col('n'), library.col('n').desc(), frame, frame.groupBy('n'), frame.schema];
    const prototypes = [...objects, library.Decimal.from('1.5')].map(Object.getPrototypeOf);
    return [library, library.functions, library.compile('1'), ...prototypes].map((each) =>
      Object.getOwnPropertyNames(each).sort(),
    );
  };
  expect(membersOf(built)).toEqual(membersOf(source));
});

test("a user's rule can tell a node by its name", async () => {
  const { analyze } = await import(new URL('../../dist/browser/catalyst.js', import.meta.url).href);
  expect(analyze('array(1)').definition.nodeName).toBe('CreateArray');
});

test('a standalone module that this build makes agrees with its helpers on the names of properties', () => {
  const script = `
    import { buildModule } from 'flintsql/node';
    const { code } = await buildModule('map_keys(m)', { schema: 'm MAP<STRING, DATE>' });
    const { default: keys } = await import('data:text/javascript,' + encodeURIComponent(code));
    console.log(keys({ m: { tea: null } }).join());`;
  expect(node(['--conditions=browser', '--input-type=module', '-e', script])).toMatchObject({ stdout: 'tea\n' });
});
