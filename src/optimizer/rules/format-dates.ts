import { Cast } from '../../functions/cast/cast.js';
import { DateFormatClass } from '../../functions/datetime/date-format-class.js';
import { FormatDate } from '../../functions/datetime/format-date.js';
import { CallNode } from '../../tree/call.js';
import type { Rule } from '../../tree/rule.js';
import { callRule } from '../call-rule.js';

/** Formats a date by a constant pattern without making a timestamp of it in each row. */
export const FormatDates: Rule = callRule('FormatDates', (call) => {
  if (!DateFormatClass.is(call)) return undefined;
  const [timestamp, pattern] = call.args;
  const isOfDate = Cast.is(timestamp) && timestamp.options.implicit && timestamp.args[0].dataType.kind === 'date';
  if (!isOfDate || pattern.kind !== 'literal' || pattern.nullable) return undefined;
  return new CallNode({ ...call, definition: FormatDate.definition, args: [timestamp.args[0], pattern] });
});
