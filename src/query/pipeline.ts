import { takeSteps } from '../interpreter/steps.js';
import type { QueryBackend, Step, StepLoop } from '../values/steps.js';

/** Rows, and what is still to be done to each. The steps stay in a list, so that one loop can take them all. */
class Pipeline<Row> implements Iterable<Row> {
  readonly source: Iterable<unknown>;
  readonly steps: readonly Step[];

  constructor(rows: Iterable<unknown>, steps: readonly Step[]) {
    this.source = rows instanceof Pipeline ? rows.source : rows;
    this.steps = rows instanceof Pipeline ? rows.steps.concat(steps) : steps;
  }

  *[Symbol.iterator](): Iterator<Row> {
    let index = 0;
    for (const first of this.source) {
      const row = takeSteps(this.steps, first, index++);
      if (row !== undefined) yield row as Row;
    }
  }
}

export function piped<Row>(rows: Iterable<unknown>, ...steps: Step[]): Iterable<Row> {
  return new Pipeline(rows, steps);
}

export function mapping<Row, Note>(run: (row: Row, note: Note) => unknown): Step {
  return { gives: 'row', run };
}

export function noting<Row, Note>(run: (row: Row, note: Note) => unknown): Step {
  return { gives: 'note', run };
}

export function filtering<Row>(run: (row: Row) => unknown): Step {
  return { gives: 'verdict', run };
}

/** Takes all the rows through the steps that they await, and then through these. */
export type Drain = (rows: Iterable<unknown>, ...steps: Step[]) => void;

/** Each place in a plan needs its own, as the loop is built once, for the steps of the first run. */
export function createDrain({ buildLoop }: QueryBackend): Drain {
  let loop: StepLoop | undefined;
  return (rows, ...last) => {
    const { source, steps } = new Pipeline(rows, last);
    loop ??= buildLoop(steps);
    loop(source, steps);
  };
}
