import { FlintError, quoted } from '../errors.js';
import type { Value } from '../value.js';

/** Checks an input value that is neither `null` nor `undefined`, and gives it in the internal form. */
export type Reader = (input: unknown) => Value;

/** Column, then field names, indexes and keys. */
export type InputPath = readonly (string | number)[];

/** What a reader throws. It does not know where the value came from: its callers add that on the way out. */
export class InputMismatch {
  readonly path: (string | number)[] = [];

  /** `expected` completes "expected ...": a type's name, or a phrase. */
  constructor(
    readonly input: unknown,
    readonly expected: string,
  ) {}
}

function describeInput(input: unknown): string {
  if (typeof input === 'string') return `the string ${quoted(input)}`;
  if (Array.isArray(input)) return 'an array';
  return Object(input) === input ? 'an object' : String(input ?? null);
}

export function describePath([column, ...steps]: InputPath): string {
  return column + steps.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
}

export function invalidInput(input: unknown, expected: string, path: InputPath): FlintError {
  const problem = `${describePath(path)}: expected ${expected}, got ${describeInput(input)}`;
  return new FlintError('INVALID_INPUT', `${problem}. Correct the value or the schema.`);
}

export function notAnObject(input: unknown, holder: string): FlintError {
  return invalidInput(input, 'an object', [`the ${holder}`]);
}

export function readRequired(read: Reader, input: unknown): Value {
  if (input == null) throw new InputMismatch(input, 'a value, as the schema says NOT NULL');
  return read(input);
}

/** An error from a reader, as the user should see it. */
function mismatchAt(error: unknown, path: InputPath): unknown {
  return error instanceof InputMismatch ? invalidInput(error.input, error.expected, [...path, ...error.path]) : error;
}

/** Reads the value at `path`, which must be there. */
export function readAt(read: Reader, input: unknown, path: InputPath): Value {
  try {
    return readRequired(read, input);
  } catch (error) {
    throw mismatchAt(error, path);
  }
}

/**
 * `readAt` for one place in generated code, which gives only the `steps` that `path` has as null. A short call keeps
 * that code small enough for V8 to inline it into the user's loop.
 */
export function readerAt(
  read: Reader,
  path: readonly (string | number | null)[],
): (input: unknown, ...steps: InputPath) => Value {
  return (input, ...steps) => {
    try {
      return readRequired(read, input);
    } catch (error) {
      let given = 0;
      throw mismatchAt(
        error,
        path.map((step) => step ?? steps[given++]),
      );
    }
  };
}
