// Whole queries, through `sql`. Here `tuned` and `idiomatic` take all the rows of the table `t`.
import { UNORDERED_GROUPS } from './differences.mjs';
import { makeRandom, parsedRows } from './random.mjs';

const INPUTS = Array.from({ length: 20 }, (_, i) => `c${i}`);
const OUTPUTS = Array.from({ length: 200 }, (_, i) => ({
  name: `o${i}`,
  left: INPUTS[i % 20],
  right: INPUTS[Math.floor(i / 10)],
  factor: i + 2,
}));
const SELECT_LIST = OUTPUTS.map(({ name, left, right, factor }) => `${left} * ${factor} + ${right} AS ${name}`).join(
  ', ',
);

const READINGS = {
  schema: INPUTS.map((name) => `${name} INT`).join(', '),
  makeRows(count = 2000) {
    const { below, orNull } = makeRandom();
    return parsedRows(count, () => Object.fromEntries(INPUTS.map((name) => [name, orNull(20, () => below(1000))])));
  },
};

/** What a patient programmer would type. V8 makes a hash table of a literal this wide, but not of a constructor's. */
function writeWideRow() {
  const fields = OUTPUTS.map(({ name, left, right, factor }) => {
    return `if (${left} == null || ${right} == null) this.${name} = null;
      else {
        const product = ${left} * ${factor}, sum = product + ${right};
        if ((product | 0) !== product || (sum | 0) !== sum) throw new RangeError('overflow');
        this.${name} = sum;
      }`;
  });
  const Row = new Function(`{ ${INPUTS.join(', ')} }`, fields.join('\n'));
  Row.prototype = Object.prototype;
  return Row;
}

const WideRow = writeWideRow();

function wideRowByLoop(r) {
  const value = ({ left, right, factor }) =>
    r[left] === null || r[right] === null ? null : r[left] * factor + r[right];
  return Object.fromEntries(OUTPUTS.map((output) => [output.name, value(output)]));
}

export const SALES = {
  schema: 'customer STRING, item INT, amount INT',
  makeRows(count = 50_000) {
    const { below, orNull } = makeRandom();
    return parsedRows(count, () => ({
      customer: `c${below(Math.ceil(count / 50))}`,
      item: orNull(20, () => below(5000)),
      amount: below(1000),
    }));
  },
};

export const QUERIES = {
  '200 columns': {
    table: READINGS,
    // V8 takes long to optimise functions of this size.
    warmUpMillis: 1500,
    query: `SELECT ${SELECT_LIST} FROM t`,
    idiomatic: (rows) => rows.map(wideRowByLoop),
    tuned(rows) {
      const out = new Array(rows.length);
      for (let i = 0; i < rows.length; i++) out[i] = new WideRow(rows[i]);
      return out;
    },
    duckdb: `SELECT ${SELECT_LIST} FROM t`,
    spark: `struct(${SELECT_LIST})`,
  },
  'group by': {
    table: SALES,
    query: 'SELECT customer, array_agg(item) AS items, sum(amount) AS total FROM t GROUP BY customer',
    idiomatic(rows) {
      const groups = new Map();
      for (const row of rows) {
        if (!groups.has(row.customer)) groups.set(row.customer, []);
        groups.get(row.customer).push(row);
      }
      return [...groups].map(([customer, sales]) => ({
        customer,
        items: sales.map(({ item }) => item).filter((item) => item !== null),
        total: sales.reduce((total, { amount }) => total + amount, 0),
      }));
    },
    tuned(rows) {
      const groups = new Map();
      for (let i = 0; i < rows.length; i++) {
        const { customer, item, amount } = rows[i];
        let group = groups.get(customer);
        if (group === undefined) {
          group = { customer, items: [], total: null };
          groups.set(customer, group);
        }
        if (item != null) group.items.push(item);
        if (amount == null) continue;
        group.total = (group.total ?? 0) + amount;
        if (Math.abs(group.total) > Number.MAX_SAFE_INTEGER) throw new RangeError('The sum needs a bigint');
      }
      return [...groups.values()];
    },
    duckdb:
      'SELECT customer, array_agg(item) FILTER (item IS NOT NULL) AS items, sum(amount) AS total FROM t GROUP BY customer',
    differs: { duckdb: UNORDERED_GROUPS },
  },
};
