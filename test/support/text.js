import assert from 'node:assert/strict';

/** Splits "a|b" into the text and the offset of the marker. */
export function marked(source, marker = '\u2038') {
  const offset = source.indexOf(marker);
  assert.notEqual(offset, -1, 'the marker is missing');
  return { text: source.replace(marker, ''), offset };
}

/** For test titles and failures: everything but printable ASCII as an escape. */
export const shown = (text) =>
  JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Compares long texts, and shows only the place where they part. */
export function assertSameText(actual, expected, label = '') {
  if (actual === expected) return;
  let at = 0;
  while (actual[at] === expected[at]) at++;
  const around = (text) => shown(text.slice(Math.max(0, at - 10), at + 20));
  assert.fail(`${label} differs at ${at}: got ${around(actual)}, expected ${around(expected)}`);
}
