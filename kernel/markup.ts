// Passes over the text and the tags in which the XML lexer would find nothing.
//
// It is an automaton with no branches. For each byte, one number of 64 bits holds the next state from every state.
// A state is the place of its field in that number, so a step is one shift.
import { byteAt, BYTES, isLetter, NOT_ASCII, STEPS } from './memory';

const STOP = 0;
const TEXT = 6;
const AFTER_LESS_THAN = 12;
const END_TAG = 18;
const NAME = 24;
const IN_TAG = 30;
const ATTRIBUTE = 36;
const AFTER_EQUALS = 42;
const IN_QUOTES = 48;
const IN_APOSTROPHES = 54;
/** Its field has only four bits, which is enough for STOP and TEXT. */
const AFTER_SLASH = 60;
const FIELD = 63;

function is(byte: i32, char: string): bool {
  return byte === char.charCodeAt(0);
}

function isSpace(byte: i32): bool {
  return is(byte, ' ') || is(byte, '\t') || is(byte, '\r') || is(byte, '\n');
}

function isWordPart(byte: i32): bool {
  return isLetter(byte) || u32(byte - 0x30) < 10 || is(byte, '_') || is(byte, '.');
}

/** `isHarmless` decides on these. */
function needsLook(byte: i32): bool {
  return is(byte, '&') || is(byte, ']') || is(byte, '{') || is(byte, '[') || is(byte, '$') || is(byte, '#');
}

function nextState(state: i32, byte: i32): i32 {
  const startsName = isLetter(byte) || is(byte, '_');
  const isInName = isWordPart(byte) || is(byte, ':') || is(byte, '-');
  const afterName = isSpace(byte) ? IN_TAG : is(byte, '>') ? TEXT : is(byte, '/') ? AFTER_SLASH : STOP;
  const endsValue = is(byte, '<') || needsLook(byte);
  switch (state) {
    case TEXT:
      return is(byte, '<') ? AFTER_LESS_THAN : needsLook(byte) ? STOP : TEXT;
    case AFTER_LESS_THAN:
      return startsName ? NAME : is(byte, '/') ? END_TAG : STOP;
    case END_TAG:
      return startsName ? NAME : STOP;
    case NAME:
      return isInName ? NAME : afterName;
    case IN_TAG:
      return startsName ? ATTRIBUTE : afterName;
    case ATTRIBUTE:
      return isInName ? ATTRIBUTE : is(byte, '=') ? AFTER_EQUALS : STOP;
    case AFTER_EQUALS:
      return is(byte, '"') ? IN_QUOTES : is(byte, "'") ? IN_APOSTROPHES : STOP;
    case IN_QUOTES:
      return is(byte, '"') ? IN_TAG : endsValue ? STOP : state;
    case IN_APOSTROPHES:
      return is(byte, "'") ? IN_TAG : endsValue ? STOP : state;
    default:
      return is(byte, '>') ? TEXT : STOP;
  }
}

for (let byte = 0; byte <= NOT_ASCII; byte++) {
  let fields: u64 = 0;
  for (let state = TEXT; state <= AFTER_SLASH; state += 6) fields |= u64(nextState(state, byte)) << state;
  store<u64>(byte << 3, fields, STEPS);
}

function hasAt(at: i32, word: string): bool {
  for (let index = 0; index < word.length; index++)
    if (byteAt(at + index) !== word.charCodeAt(index)) return false;
  return true;
}

/** What follows "$" or "#" in CODE_START of src/core/syntax/template-code.ts, and a little more. */
function isCall(at: i32): bool {
  if (is(byteAt(at), '!') || is(byteAt(at), '@')) at++;
  if (is(byteAt(at), '{')) return true;
  const end = at + 102;
  while (at < end && isWordPart(byteAt(at))) at++;
  return hasAt(at, '(') || hasAt(at, ' (');
}

/** Whether a place in text or in a value starts a predefined entity, or else no reference, fault or template code. */
function isHarmless(at: i32): bool {
  const byte = byteAt(at++);
  if (is(byte, '&'))
    return (
      hasAt(at, 'amp;') || hasAt(at, 'lt;') || hasAt(at, 'gt;') || hasAt(at, 'quot;') || hasAt(at, 'apos;')
    );
  if (is(byte, ']')) return !hasAt(at, ']>');
  if (is(byte, '{')) return !hasAt(at, '{') && !hasAt(at, '%') && !hasAt(at, '#');
  if (is(byte, '[')) return !hasAt(at, '%') && !hasAt(at, '#') && !hasAt(at, '/#');
  if (is(byte, '#')) return !hasAt(at, '#') && !hasAt(at, '*') && !isCall(at);
  return is(byte, '$') && !isCall(at);
}

/** Whether the state stays as it is at a place where the automaton stopped. */
function goesOn(state: i32, at: i32): bool {
  if (state === TEXT || state === IN_QUOTES || state === IN_APOSTROPHES) return isHarmless(at);
  if (state !== AFTER_EQUALS || !isSpace(byteAt(at))) return false;
  // The lexer looks only so far back from a quote for its "=".
  for (let back = 1; back < 100; back++) if (!isSpace(byteAt(at - back))) return true;
  return false;
}

/** Only the low six bits of a state count, in a shift as well. */
function step(state: u64, at: i32, ahead: i32): u64 {
  return load<u64>(i32(load<u8>(at + ahead, BYTES)) << 3, STEPS) >> state;
}

function fourSteps(state: u64, at: i32, ahead: i32): u64 {
  return step(step(step(step(state, at, ahead), at, ahead + 1), at, ahead + 2), at, ahead + 3);
}

/** From a place between tags to the last such place, up to `limit`, before anything that the lexer has to see. */
export function passFaultless(at: i32, limit: i32): i32 {
  let state: u64 = TEXT;
  while (at < limit) {
    for (; at + 8 <= limit; at += 8) {
      const next = fourSteps(fourSteps(state, at, 0), at, 4);
      if ((next & FIELD) === STOP) break;
      state = next;
    }
    for (; at < limit && (step(state, at, 0) & FIELD) !== STOP; at++) state = step(state, at, 0);
    state &= FIELD;
    if (at === limit || !goesOn(i32(state), at)) break;
    at++;
  }
  if (state !== TEXT) while (!is(byteAt(--at), '<'));
  return at;
}
