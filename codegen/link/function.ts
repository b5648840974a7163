import { FlintError } from '../../src/runtime/errors.js';
import type { Expression } from '../../src/tree/expression.js';
import type { Boundary, RowFunction } from '../../src/values/boundary.js';
import { lowerRowFunction } from '../lower/row-function.js';

type Factory<Made> = (...helpers: unknown[]) => Made;

export function createFactory<Made>(helperNames: readonly string[], code: string): Factory<Made> {
  try {
    return new Function(...helperNames, code) as Factory<Made>;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    const detail =
      "This host forbids generating code. Use `interpret` and `sql` from 'flintsql/interpreter', or compile ahead of time with `flintsql build`.";
    throw new FlintError('UNSUPPORTED_FEATURE', detail, { cause: error });
  }
}

/** The back end that generates code and makes a live function of it. */
export function compileTree(tree: Expression, boundary: Boundary): RowFunction & { readonly code: string } {
  const { helpers, constants, main } = lowerRowFunction(tree, boundary);
  // The parentheses tell V8 to compile the function now instead of parsing it twice.
  const code = `"use strict";\n${constants}return (${main});\n`;
  const rowFunction = createFactory<RowFunction>([...helpers.keys()], code)(...helpers.values());
  return Object.assign(rowFunction, { code });
}
