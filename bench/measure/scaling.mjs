// How the time grows when one size is multiplied by ten, twice.
import { compile, createDataFrame, sql } from '../../dist/index.js';
import { GROWING_ARRAYS, GROWING_TABLES } from '../workloads/growing.mjs';
import { SALES } from '../workloads/queries.mjs';
import { makeRandom, parsedRows } from '../workloads/random.mjs';
import { inOwnProcess } from './own-process.mjs';
import { bestTimes, takeTurns, timedPass } from './timing.mjs';

const DATA_SIZES = [1000, 10_000, 100_000];
const EXPRESSION_SIZES = [100, 1000, 10_000];

const ELEMENTS = {
  INT: (n) => n,
  STRING: (n) => `item ${n}`,
  'ARRAY<INT>': (n) => [n % 100, n],
  'STRUCT<x: INT, y: STRING>': (n) => ({ x: n, y: `y${n % 10}` }),
};

/**
 * Each size gets as many elements in all, so that none fits a cache or a branch predictor better. `plain` does the
 * same work in plain JavaScript, which shows how much of the growth is the machine's.
 */
function byLength({ name, text, type, plain, isSort = false }) {
  const passesAt = (length) => {
    const { below } = makeRandom();
    const array = () => Array.from({ length }, () => ELEMENTS[type](below(length)));
    const rows = parsedRows(DATA_SIZES.at(-1) / length, () => ({ a: array(), b: array() }));
    const compiled = compile(text, { schema: `a ARRAY<${type}>, b ARRAY<${type}>` });
    return [compiled, plain].map((run) => timedPass(run, rows));
  };
  return { name, grows: 'array length', sizes: DATA_SIZES, isSort, passesAt };
}

function byRows({ name, query, plain, isSort = false }) {
  const passesAt = (count) => {
    const rows = SALES.makeRows(count);
    const frame = sql(query, { tables: { t: createDataFrame(rows, SALES.schema) } });
    const tables = new Array(DATA_SIZES.at(-1) / count).fill(rows);
    return [() => frame.collect(), plain].map((run) => timedPass(run, tables));
  };
  return { name, grows: 'rows', sizes: DATA_SIZES, isSort, passesAt };
}

function byTerms(name, makeTerm, combine) {
  const passesAt = (count) => {
    const text = combine(Array.from({ length: count }, (_, index) => makeTerm(index)));
    return [timedPass((each) => compile(each, { schema: 'n INT, s STRING' })({ n: 1, s: 'x' }), [text])];
  };
  return { name, grows: 'terms', sizes: EXPRESSION_SIZES, isSort: false, passesAt };
}

const CASES = [
  ...GROWING_ARRAYS.map(byLength),
  ...GROWING_TABLES.map(byRows),
  byTerms(
    'compiling a sum',
    (i) => `n * ${i}`,
    (terms) => terms.join(' + '),
  ),
  byTerms(
    'compiling ORs',
    (i) => `n > ${i} AND s = 'v${i}'`,
    (terms) => terms.join(' OR '),
  ),
  byTerms(
    'compiling a CASE',
    (i) => `WHEN n = ${i} THEN 'v${i}'`,
    (terms) => `CASE ${terms.join(' ')} END`,
  ),
  byTerms(
    'compiling a struct',
    (i) => `n + ${i} AS f${i}`,
    (terms) => `struct(${terms.join(', ')})`,
  ),
];

export async function scalingHere(index) {
  const { passesAt, ...scalingCase } = CASES[index];
  const passes = scalingCase.sizes.map(passesAt);
  const times = bestTimes(await takeTurns(passes.flat(), { millis: 1500, leastRounds: 5 }));
  const stepsOf = (contender) => {
    const own = times.filter((_, i) => i % passes[0].length === contender);
    return own.slice(1).map((time, step) => time / own[step]);
  };
  return { ...scalingCase, steps: stepsOf(0), plainSteps: stepsOf(1) };
}

export function measureScaling() {
  return CASES.map((_, index) => inOwnProcess(import.meta.url, scalingHere, index));
}
