// The loops over the bytes of a block, in AssemblyScript. In JavaScript they took over twice as long, much of it
// before V8 had compiled them. After a change, run scripts/scanner.mjs; a test checks that.

/** The longest block. It may have as many cells, and as many rows. */
export const CAPACITY: i32 = 1 << 18;

// Where each array begins in memory. The bytes come first, with room to read past their end; constants come last.
export const STARTS: i32 = CAPACITY + 64;
export const ENDS: i32 = STARTS + 4 * CAPACITY;
export const LINES: i32 = ENDS + 4 * CAPACITY;
export const VALUES: i32 = LINES + 4 * CAPACITY;
export const MARKS: i32 = VALUES + 8 * CAPACITY;

/** As `Mark` has them. Adding MAY_GROUP gives the mark that may also part thousands. */
const POINT_MARK: u8 = 1;
const COMMA_MARK: u8 = 2;
const MAY_GROUP: u8 = 2;
const NOT_PLAIN: u8 = 255;

const LINE_END: u8 = 0x0a;
const QUOTE: u8 = 0x22;
const COMMA: u8 = 0x2c;
const MINUS: u8 = 0x2d;
const POINT: u8 = 0x2e;
const ZERO: u8 = 0x30;

/** The cells in each row of the block. */
export let width: i32 = 0;

function byteAt(at: i32): u8 {
  return load<u8>(at);
}

/** Fills STARTS, ENDS and LINES for a block that ends a line. Returns the number of rows, or 0 if they are not plain. */
export function findRows(length: i32, delimiter: u8, firstLine: i32): i32 {
  const delimiters = i8x16.splat(delimiter);
  const lineEnds = i8x16.splat(LINE_END);
  const quotes = i8x16.splat(QUOTE);
  let rows = 0;
  let cell = 0;
  let start = 0;
  let isInQuotes = false;
  let closedAt = -1;
  width = 0;
  for (let from = 0; from < length; from += 16) {
    const bytes = v128.load(from);
    const marked = v128.or(v128.or(i8x16.eq(bytes, delimiters), i8x16.eq(bytes, lineEnds)), i8x16.eq(bytes, quotes));
    for (let bits = i8x16.bitmask(marked); bits !== 0 && start < length; bits &= bits - 1) {
      const at = from + ctz(bits);
      const byte = byteAt(at);
      if (byte === QUOTE || isInQuotes) {
        if (byte === LINE_END) return 0;
        if (byte !== QUOTE) continue;
        if (isInQuotes) closedAt = at;
        isInQuotes = at === start;
        continue;
      }
      const quoted = i32(closedAt > start);
      if (quoted && closedAt !== at - 1) return 0;
      store<i32>(4 * cell, start + quoted, STARTS);
      store<i32>(4 * cell++, at - quoted, ENDS);
      start = at + 1;
      if (byte !== LINE_END) continue;
      if (rows === 0) width = cell;
      store<i32>(4 * rows, firstLine + rows, LINES);
      if (cell !== ++rows * width) return 0;
    }
  }
  return start === length ? rows : 0;
}

/** Fills VALUES and MARKS from one column. */
export function readNumbers(column: i32, rows: i32): void {
  for (let row = 0, cell = column; row < rows; row++, cell += width) {
    store<u8>(row, readNumber(load<i32>(4 * cell, STARTS), load<i32>(4 * cell, ENDS), row), MARKS);
  }
}

/** All that are exact as doubles. */
const POWERS_OF_TEN = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
]);
const MOST_DECIMALS = 22;
/** Below these, eight more digits or one more fit in 63 bits. */
const ROOM_FOR_EIGHT: i64 = 10_000_000_000;
const ROOM_FOR_ONE: i64 = 100_000_000_000_000_000;
const ZEROS: u64 = 0x3030303030303030;

/** Reads bytes such as -12.5 or 12,5 as `parseNumber` reads their text, and returns their mark. */
function readNumber(start: i32, end: i32, row: i32): u8 {
  const first = start + i32(byteAt(start) === MINUS);
  let digits: i64 = 0;
  let markAt = -1;
  for (let at = first; at < end; at++) {
    const digit = (byteAt(at) as u32) - ZERO;
    if (digit > 9) {
      if (markAt >= 0 || (byteAt(at) !== POINT && byteAt(at) !== COMMA)) return NOT_PLAIN;
      markAt = at;
    } else if (at + 8 <= end && digits < ROOM_FOR_EIGHT && areDigits(load<u64>(at) ^ ZEROS)) {
      digits = digits * 100_000_000 + eightDigits(load<u64>(at) ^ ZEROS);
      at += 7;
    } else if (digits < ROOM_FOR_ONE) digits = digits * 10 + digit;
    else return NOT_PLAIN;
  }
  const decimals = markAt < 0 ? 0 : end - markAt - 1;
  if (first >= end || markAt === end - 1 || decimals > MOST_DECIMALS) return NOT_PLAIN;
  const scale = load<f64>(POWERS_OF_TEN + 8 * decimals);
  // Where both operands are exact, the quotient is the correctly rounded value.
  const value = digits <= (F64.MAX_SAFE_INTEGER as i64) ? (digits as f64) / scale : longQuotient(digits, scale);
  if (isNaN(value)) return NOT_PLAIN;
  store<f64>(8 * row, first > start ? 0 - value : value, VALUES);
  if (markAt < 0) return 0;
  const mayGroup = decimals === 3 && markAt > first && markAt < first + 4 && byteAt(first) !== ZERO;
  return (byteAt(markAt) === COMMA ? COMMA_MARK : POINT_MARK) + (mayGroup ? MAY_GROUP : 0);
}

/** Whether each of eight bytes is at most 9. A larger one has a high bit, at the latest when 6 is added. */
function areDigits(word: u64): bool {
  return ((word | (word + 0x0606060606060606)) & 0xf0f0f0f0f0f0f0f0) === 0;
}

/** In each byte, the number of two digits that begins there. */
function pairsOf(word: u64): u64 {
  return word * 10 + (word >> 8);
}

function eightDigits(word: u64): i64 {
  const pairs = pairsOf(word) & 0x00ff00ff00ff00ff;
  const fours = (pairs * 100 + (pairs >> 16)) & 0x0000ffff0000ffff;
  return (fours * 10_000 + (fours >> 32)) & 0xffffffff;
}

/** The quotient, corrected by the exact remainder. NaN when it is too near a tie to say which way it rounds. */
function longQuotient(digits: i64, scale: f64): f64 {
  const rounded = digits as f64;
  const quotient = rounded / scale;
  // Dekker's product: halves of 26 bits multiply without error.
  const product = quotient * scale;
  const a = upperHalf(quotient);
  const b = upperHalf(scale);
  const error = a * b - product + a * (scale - b) + (quotient - a) * b + (quotient - a) * (scale - b);
  const correction = (rounded - product - error + ((digits - (rounded as i64)) as f64)) / scale;
  const value = quotient + correction * (1 + 1e-9);
  return value === quotient + correction * (1 - 1e-9) ? value : NaN;
}

function upperHalf(value: f64): f64 {
  const spread = value * (((1 << 27) + 1) as f64);
  return spread - (spread - value);
}

/** In a time such as 2012-06-29T17:30:00Z. */
const CLOCK_FROM = 11;
const CLOCK_TO = 19;
const LONGEST_TIME = 32;

/** Fills VALUES with the times of the next rows, while they differ from this one in their clock alone. Returns their number. */
export function readLaterThatDay(row: i32, column: i32, rows: i32, midnight: f64): i32 {
  let cell = row * width + column;
  const first = load<i32>(4 * cell, STARTS);
  const length = load<i32>(4 * cell, ENDS) - first;
  if (length < CLOCK_TO || length >= LONGEST_TIME || byteAt(first + CLOCK_TO) === POINT || clockAt(first) < 0) return 0;
  // A bit for each byte that must be the same.
  const fixed = ((1 << length) - 1) & ~((1 << CLOCK_TO) - (1 << CLOCK_FROM));
  let count = 0;
  for (cell += width; row + count + 1 < rows; count++, cell += width) {
    const start = load<i32>(4 * cell, STARTS);
    const differences = differing(start, first) | (differing(start + 16, first + 16) << 16);
    const clock = clockAt(start);
    if (load<i32>(4 * cell, ENDS) - start !== length || (differences & fixed) !== 0 || clock < 0) break;
    store<f64>(8 * count, midnight + clock, VALUES);
  }
  return count;
}

/** A bit for each of 16 bytes. */
function differing(one: i32, other: i32): i32 {
  return i8x16.bitmask(i8x16.ne(v128.load(one), v128.load(other)));
}

/** The bytes of 00:00:00, and the places of its colons. */
const MIDNIGHT: u64 = 0x30303a30303a3030;
const COLONS: u64 = 0x0000ff0000ff0000;

/** The milliseconds from 00:00:00 to 23:59:59. Negative for any other bytes. */
function clockAt(start: i32): i32 {
  const word = load<u64>(start + CLOCK_FROM) ^ MIDNIGHT;
  const pairs = pairsOf(word);
  const hour = (pairs & 0xff) as i32;
  const minute = ((pairs >> 24) & 0xff) as i32;
  const second = ((pairs >> 48) & 0xff) as i32;
  const isClock = areDigits(word) && (word & COLONS) === 0 && hour < 24 && minute < 60 && second < 60;
  return isClock ? ((hour * 60 + minute) * 60 + second) * 1000 : -1;
}
