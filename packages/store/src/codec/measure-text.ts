// `JSON.parse` builds whatever it is given, and a long text can exhaust the heap before any limit is checked. So a long
// text is measured first. The count errs low, because every text that `encode` accepts must still be read.
import { MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY } from './limits';

/** A shorter text has too few values to pass the limit, and parsing it is quick however it is nested. */
const SAFE_LENGTH = 16_000_000;
/** Room for the envelope's own fields and levels. */
const EXTRA_VALUES = MAX_VALUES / 20;
const EXTRA_LEVELS = 8;
/** A tag, and the name or the digits after it, are not values of the state. */
const TAG_ITEMS = 2;

/** No limit applies when these fields of the envelope are written. */
const UNLIMITED_FIELD = /^"(?:paths|removed|retyped)":/;

const [QUOTE, DOLLAR, COMMA, OPEN_ARRAY, BACKSLASH, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [
  34, 36, 44, 91, 92, 93, 123, 125,
];

/** Throws if the text has more values or levels than a state may have. It does not check that the text is JSON. */
export function assertWithinLimits(text: string): void {
  if (text.length < SAFE_LENGTH) return;
  let values = 0;
  let depth = 0;
  let isCounting = true;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === QUOTE) {
      if (depth === 1) isCounting = !UNLIMITED_FIELD.test(text.slice(i, i + 10));
      i = endOfString(text, i);
    } else if (code === COMMA) {
      if (isCounting && ++values > MAX_VALUES + EXTRA_VALUES)
        throw new RangeError(`pathrx: cannot read the text: ${TOO_MANY}.`);
    } else if (code === OPEN_ARRAY || code === OPEN_OBJECT) {
      if (++depth > MAX_DEPTH + EXTRA_LEVELS) throw new RangeError(`pathrx: cannot read the text: ${TOO_DEEP}.`);
      if (isCounting) values += firstItemsAt(text, i);
    } else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) {
      depth--;
    }
  }
}

/** The commas count each item of a container but its first. This is what the container that opens at `i` adds to that. */
function firstItemsAt(text: string, i: number): number {
  const next = text.charCodeAt(i + 1);
  if (next === CLOSE_ARRAY || next === CLOSE_OBJECT) return 0;
  const isTagged = text.charCodeAt(i) === OPEN_ARRAY && next === QUOTE && text.charCodeAt(i + 2) === DOLLAR;
  if (!isTagged) return 1;
  return text.charCodeAt(endOfString(text, i + 1) + 1) === COMMA ? 1 - TAG_ITEMS : 0;
}

/** The position of the quote that ends the string which starts at `start`, or else the end of the text. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(end - 1 - backslashes) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return text.length;
}
