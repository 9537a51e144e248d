// Pastes awkward text at every offset of a literal, and has a real parser read the value back.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ConversionError, pasteAt, valueAt, withValue } from '../../../src/core';
import { recipeForHere, Refusal } from '../../../src/core/convert';
import { formatById } from '../../../src/core/formats';
import { converted, CURSOR, unmarked } from '../../support/conversions';
import { documentOf } from '../../support/places';
import { DENSE, textOf } from '../../support/random';
import { shown } from '../../support/text';

const SEED = Number(process.env.SEED ?? 1);
const TEXTS_PER_OFFSET = Number(process.env.RUNS ?? 6);
const AWKWARD = [...DENSE, ...'*|~^@_.', '"""', "'''", '#{', '{{', ': ', ' #', '  ', '\n\n'];

const ESCAPE = recipeForHere('escape');
/** As a row of the picker for an escaped value does it, with a format that no sample is in. */
const WRITE_BACK = {
  unescapesHere: true,
  steps: [{ direction: 'unescape', format: formatById('ooxml') }],
  escapesHere: true,
};

/** What the commands make of a sample, with a cursor in it and with all of it selected. A refusal makes nothing. */
function commandCases({ sample, text, start, end }, identity) {
  const isPlain = /^[\w \n]*$/.test(text.slice(start, end));
  return [text.slice(0, start) + CURSOR + text.slice(start), sample].flatMap((source) =>
    [ESCAPE, WRITE_BACK].flatMap((recipe) => {
      try {
        return {
          result: unmarked(converted(identity, source, recipe)),
          label: `${shown(source)} ${recipe === ESCAPE ? 'escaped' : 'written back'}`,
          isRight: (value, before) =>
            value === before || (recipe === ESCAPE && (!isPlain || source === sample)),
        };
      } catch (error) {
        if (error instanceof Refusal) return [];
        throw error;
      }
    }),
  );
}

function split(sample) {
  const [before, content, after] = sample.split(/[\u27E6\u27E7]/);
  return {
    sample,
    text: before + content + after,
    start: before.length,
    end: before.length + content.length,
  };
}

const isInserted = (after, before, pasted) =>
  Array.from(
    { length: before.length + 1 },
    (_, at) => before.slice(0, at) + pasted + before.slice(at),
  ).includes(after);

/**
 * Declares the test of one kind of literal, or of a few.
 *
 * - `samples`: source texts, in which "\u27E6…\u27E7" marks the content of a literal, or one part of it.
 * - `read`: gives the value that the real parser reads from each of many source texts, with holes filled in alike.
 * - `pieces`: more text to paste that is awkward here.
 * - `mayRefuse`: matches the texts, or the values with them, that the kind need not be able to hold.
 */
export function readsBack(title, document, { samples, read, pieces = [], mayRefuse = /(?!)/ }) {
  const identity = documentOf(document);
  it(`${identity.fileName ?? identity.languageId}: ${title}`, async () => {
    const originals = samples.map(split);
    const texts = textOf([...AWKWARD, ...pieces, ...pieces, ...pieces], 4).filter(Boolean);
    const cases = [];
    let refused = 0;
    originals.forEach(({ sample, text, start, end }, index) => {
      const attempt = (pasted, label, change, isRight) => {
        try {
          cases.push({
            index,
            result: change(),
            isRight,
            label: `${shown(sample)} ${label} ${shown(pasted)}`,
          });
        } catch (error) {
          if (!(error instanceof ConversionError) || !mayRefuse.test(pasted))
            throw new Error(`${shown(sample)} ${label} ${shown(pasted)}: ${error.message}`, { cause: error });
          refused++;
        }
      };
      const part = valueAt(text, start, identity)?.value;
      assert.notEqual(part, undefined, `${shown(sample)} is not read`);
      cases.push({
        index,
        result: text,
        label: `${shown(sample)} is read as ${shown(part)}`,
        isRight: (value) => value.includes(part),
      });
      for (const each of commandCases(originals[index], identity)) cases.push({ index, ...each });
      for (let offset = start; offset <= end; offset++) {
        const some = fc.sample(texts, { seed: SEED + index * 1000 + offset, numRuns: TEXTS_PER_OFFSET });
        for (const pasted of some)
          attempt(
            pasted,
            `at ${offset} with`,
            () => pasteAt(text, offset, pasted, identity),
            (value, before) => isInserted(value, before, pasted),
          );
        // A stretch of the value gives way to other text.
        const units = [...part];
        const from = (offset - start) % (units.length + 1);
        const changed = units.toSpliced(from, offset % 3, some[0]).join('');
        attempt(
          changed,
          'changed to',
          () => withValue(text, start, changed, identity),
          (value, before) =>
            Array.from({ length: before.length + 1 }, (_, at) => at).some(
              (at) =>
                before.startsWith(part, at) &&
                value === before.slice(0, at) + changed + before.slice(at + part.length),
            ),
        );
      }
    });
    assert.ok(cases.length > refused, `${refused} texts were refused, and only ${cases.length} written`);
    const values = await read([...originals.map(({ text }) => text), ...cases.map(({ result }) => result)]);
    assert.equal(values.length, originals.length + cases.length);
    cases.forEach(({ index, result, label, isRight }, at) => {
      const value = values[originals.length + at];
      assert.ok(
        typeof value === 'string' && isRight(value, values[index]),
        `${label} gave ${shown(result)}, which is ${shown(String(value))}`,
      );
    });
  });
}

/** For a parser in this process: its error takes the place of the value. */
export const eachWith = (parse) => (sources) =>
  sources.map((source) => {
    try {
      return parse(source);
    } catch (error) {
      return error;
    }
  });
