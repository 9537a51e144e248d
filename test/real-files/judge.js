import { check, fixAll } from '../../src/core';

/** Runs Fix All. `allowed` is the text with only its mojibake restored: the one change of value that may be. */
export function repair(text, options) {
  const findings = check(text, options);
  const fixed = fixAll(text, options);
  const others = findings.filter(({ rule }) => rule !== 'mojibake');
  const severities = Object.fromEntries(others.map(({ rule }) => [rule, 'off']));
  const allowed = others.length < findings.length ? fixAll(text, { ...options, severities }) : text;
  return { fileName: options.fileName, text, findings, fixed, allowed };
}

/** Shows what cannot be seen. */
export const visible = (text) =>
  text.replace(
    /[^ -~]/gu,
    (char) => `<U+${char.codePointAt(0).toString(16).toUpperCase().padStart(4, '0')}>`,
  );

/** The place where two texts part. */
export function difference(before, after) {
  let at = 0;
  while (at < before.length && before[at] === after[at]) at++;
  const excerpt = (text) => visible(text.slice(Math.max(0, at - 40), at + 30));
  return `${excerpt(before)}  =>  ${excerpt(after)}`;
}

function harmOf({ text, findings, fixed, allowed }, literalsOf, isProgram) {
  const onSave = findings.find(({ fixes }) => fixes.some((fix) => fix.lossless));
  if (onSave) return `works, but saving would change it: ${onSave.rule} at ${onSave.start}`;
  const after = literalsOf.get(fixed);
  if (!after) return `no longer parses: ${difference(text, fixed)}`;
  if (!isProgram) return undefined;
  const before = literalsOf.get(allowed) ?? literalsOf.get(text);
  if (before.length !== after.length) return `has other literals: ${difference(text, fixed)}`;
  const index = before.findIndex(({ value }, at) => value !== after[at].value);
  return index < 0 ? undefined : `a value changed: ${difference(before[index].value, after[index].value)}`;
}

/** Of repairs in one language, those whose text parsed before: each with its literals, and the harm done if any. */
export function judge(repairs, { parse, isProgram }) {
  const texts = [...new Set(repairs.flatMap(({ text, allowed, fixed }) => [text, allowed, fixed]))];
  const literalsOf = new Map(parse(texts).map((literals, index) => [texts[index], literals]));
  return repairs
    .filter(({ text }) => literalsOf.get(text))
    .map((one) => ({ ...one, literals: literalsOf.get(one.text), harm: harmOf(one, literalsOf, isProgram) }));
}
