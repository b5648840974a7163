// A source may ask that a row which fails in an expression should not end the query.
import { mapping, piped } from '../pipeline.js';
import type { Layout, Stream } from './stream.js';

function* mapOrRecover<Row, Result>(
  rows: Iterable<Row>,
  recover: NonNullable<Layout['recover']>,
  map: (row: Row) => Result,
  nulls?: () => Result,
): Iterable<Result> {
  for (const row of rows) {
    let result: Result;
    try {
      result = map(row);
    } catch (error) {
      if (recover(error) === 'skip' || nulls === undefined) continue;
      result = nulls();
    }
    yield result;
  }
}

/** `map` of each row. For a row that fails there is nothing, or `nulls()` where that is given and the source wants it. */
export function recoveringMap<Row, Result>(
  input: Stream<Row>,
  map: (row: Row) => Result,
  nulls?: () => Result,
): Iterable<Result> {
  const { recover } = input.layout;
  return recover ? mapOrRecover(input.rows(), recover, map, nulls) : piped(input.rows(), mapping(map));
}

/** Tries each row first, so that an operator which keeps state never sees one that fails half-way. */
export function withoutFailures<Row>(input: Stream<Row>, attempt: (row: Row) => unknown): Stream<Row> {
  if (input.layout.recover === undefined) return input;
  const tried = (row: Row): Row => {
    attempt(row);
    return row;
  };
  return { ...input, rows: () => recoveringMap(input, tried) };
}
