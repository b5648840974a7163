import type { Backend } from './boundary.js';

/** One thing that a query does to each row. Besides the row it is given a note, which starts as the row's index. */
export interface Step {
  /** What `run` gives: the row or the note for the later steps, or `true` if the row is to go on. */
  readonly gives: 'row' | 'note' | 'verdict';
  run(row: unknown, note: unknown): unknown;
}

/** Takes every row through the steps, for their effects. */
export type StepLoop = (rows: Iterable<unknown>, steps: readonly Step[]) => void;

/** What runs a query: its expressions, and the loops around them. */
export interface QueryBackend {
  readonly buildFunction: Backend;
  /** A loop for any steps that give what these do. */
  readonly buildLoop: (steps: readonly Step[]) => StepLoop;
}
