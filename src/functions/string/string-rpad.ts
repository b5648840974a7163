import { padBytesRight } from '../../runtime/binary/bytes.js';
import { padTextRight } from '../../runtime/string/pad.js';
import { definePad } from './padding.js';

export const StringRPad = definePad({
  nodeName: 'StringRPad',
  spark: ['rpad'],
  summary: 'Pads a string or binary value on the right to a length, or cuts it to that length.',
  examples: [["rpad('go', 7, '.-')", 'go.-.-.']],
  side: 'right',
  padText: padTextRight,
  padBytes: padBytesRight,
});
