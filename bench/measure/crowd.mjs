// Compiled functions share the runtime's helpers. These 200 show those helpers values of every other type, and
// some queries do the same for the operators.
import { compile, createDataFrame, sql } from '../../dist/index.js';

const VALUES = {
  DOUBLE: (n) => n / 4,
  FLOAT: (n) => n / 2,
  STRING: (n) => `wörd ${n} 🙂`,
  BIGINT: (n) => 2n ** 60n + BigInt(n),
  BOOLEAN: (n) => n % 2 === 0,
  DATE: (n) => new Date(n * 86_400_000),
  TIMESTAMP: (n) => new Date(n * 1e9),
  'DECIMAL(30,4)': (n) => `${n}00000000000000000.25`,
  'ARRAY<INT>': (n) => [n, null],
  'STRUCT<x: INT, y: STRING>': (n) => ({ x: n, y: 'y' }),
};

const EXPRESSIONS = [
  'array_compact(p)',
  'array_distinct(p)',
  'array_intersect(p, q)',
  'array_union(p, q)',
  'array_except(p, q)',
  'arrays_overlap(p, q)',
  'array_sort(p)',
  'sort_array(p, false)',
  'array_max(concat(p, q))',
  'array_contains(p, v)',
  'array_remove(p, v)',
  'size(filter(p, x -> x > v))',
  'exists(p, x -> x IN (v, q[0]))',
  'aggregate(p, v, (s, x) -> greatest(s, x))',
  "transform(p, x -> named_struct('x', x, 'v', v))",
  "array_join(CAST(p AS ARRAY<STRING>), ';')",
  "lpad(upper(trim(substring(CAST(v AS STRING), 2, 9))), 12, '*')",
  "regexp_replace(CAST(v AS STRING), '[1-5]', '#')",
  "get_json_object(to_json(named_struct('p', p)), '$.p[1]')",
  "map_filter(map('first', v, 'second', q[0]), (key, x) -> x IS NOT NULL)",
];

const QUERIES = [
  'SELECT v, count(*), max(q[0]), array_agg(v) FROM t GROUP BY v',
  'SELECT DISTINCT v, size(p) FROM t WHERE v IS NOT NULL ORDER BY 1',
];

function rowsOf(makeValue) {
  const list = (length, step) => Array.from({ length }, (_, i) => (i % 9 === 8 ? null : makeValue((i * step) % 50)));
  // A few arrays are long enough to be hashed.
  const lengthOf = (n) => (n % 25 === 0 ? 100 : 1 + (n % 10));
  return Array.from({ length: 50 }, (_, n) => ({ p: list(lengthOf(n), 7), q: list(lengthOf(n), 3), v: makeValue(n) }));
}

export function runCrowd() {
  for (const [type, makeValue] of Object.entries(VALUES)) {
    const rows = rowsOf(makeValue);
    const schema = `p ARRAY<${type}>, q ARRAY<${type}>, v ${type}`;
    for (const expression of EXPRESSIONS) {
      const run = compile(expression, { schema });
      for (const row of rows) run(row);
    }
    for (const query of QUERIES) sql(query, { tables: { t: createDataFrame(rows, schema) } }).collect();
  }
}
