import { padBytesLeft } from '../../runtime/binary/bytes.js';
import { padTextLeft } from '../../runtime/string/pad.js';
import { definePad } from './padding.js';

export const StringLPad = definePad({
  nodeName: 'StringLPad',
  spark: ['lpad'],
  summary: 'Pads a string or binary value on the left to a length, or cuts it to that length.',
  examples: [["lpad('42', 5, '0')", '00042']],
  side: 'left',
  padText: padTextLeft,
  padBytes: padBytesLeft,
});
