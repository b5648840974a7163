// SQL counts text in code points and JavaScript in UTF-16 units. Here an `offset` is in units, a `count` in code points.

// V8 knows without looking that a string of one-byte characters cannot match this.
const SURROGATE = /[\ud800-\udfff]/;

/** Up to this length, looking at each unit costs less than starting a regular expression. */
const LONGEST_LOOKED_AT = 5;

/** If not, offsets and counts are the same, and the native methods serve. */
export function hasSurrogates(text: string): boolean {
  if (text.length > LONGEST_LOOKED_AT) return SURROGATE.test(text);
  for (let i = 0; i < text.length; i++) if (isSurrogate(text.charCodeAt(i))) return true;
  return false;
}

export function isSurrogate(unit: number): boolean {
  return (unit & 0xf800) === 0xd800;
}

export function isSurrogatePairAt(text: string, offset: number): boolean {
  if (offset < 0 || offset + 1 >= text.length) return false;
  return (text.charCodeAt(offset) & 0xfc00) === 0xd800 && (text.charCodeAt(offset + 1) & 0xfc00) === 0xdc00;
}

export function codePointLength(text: string): number {
  return hasSurrogates(text) ? codePointsBefore(text, text.length) : text.length;
}

export function codePointsBefore(text: string, offset: number): number {
  let count = 0;
  for (let i = 0; i < offset; i += isSurrogatePairAt(text, i) ? 2 : 1) count++;
  return count;
}

/** The offset that lies `count` code points after `offset`, or the end of the text. */
export function skipCodePoints(text: string, offset: number, count: number): number {
  let end = offset;
  for (let left = count; left > 0 && end < text.length; left--) end += isSurrogatePairAt(text, end) ? 2 : 1;
  return end;
}

/** The code points from `start` up to `end`, counted from 0. Neither may be negative. */
export function sliceCodePoints(text: string, start: number, end: number): string {
  const reachesEnd = end >= text.length;
  const counted = reachesEnd ? start : end;
  if (counted > LONGEST_LOOKED_AT && !hasSurrogates(text)) return text.slice(start, end);
  const from = skipCodePoints(text, 0, start);
  return text.slice(from, reachesEnd ? text.length : skipCodePoints(text, from, end - start));
}

export function toCodePoints(text: string): number[] {
  const points: number[] = [];
  for (let i = 0; i < text.length; i++) {
    const point = text.codePointAt(i) as number;
    points.push(point);
    if (point > 0xffff) i++;
  }
  return points;
}

const UNITS_PER_CALL = 8192;

/** `String.fromCharCode` for a list of any length. */
export function fromCodeUnits(units: readonly number[] | Uint8Array): string {
  if (units.length <= UNITS_PER_CALL) return String.fromCharCode.apply(null, units as number[]);
  let text = '';
  for (let i = 0; i < units.length; i += UNITS_PER_CALL) text += fromCodeUnits(units.slice(i, i + UNITS_PER_CALL));
  return text;
}
