// A document with its selections, as one string: "\u2038" is a cursor and "\u27E6…\u27E7" a selection.
import { targetsJob } from '../../src/core/convert/targets';
import { identify } from '../../src/core/languages/identify';
import { lexedFromStart } from '../../src/core/syntax/lexed';
import { Refusal } from '../../src/core/convert/refusal';
import { resultsJob } from '../../src/core/convert/results';
import { applyEdits } from '../../src/core/text/edits';
import { finish } from '../../src/core/text/job';

export const CURSOR = '\u2038';
export const select = (text) => `\u27E6${text}\u27E7`;

export const UTF8_FILE = { name: 'a UTF-8 file', holdsLoneCr: false, holdsSurrogates: false };
export const LATIN1_FILE = { ...UTF8_FILE, name: 'a Latin-1 file', canSave: (value) => value < 0x100 };

export function placeIn(fileName, source, reach = 'region or line') {
  const spans = [];
  let removed = 0;
  const text = source.replace(/\u27E6([^\u27E7]*)\u27E7|\u2038/g, (marker, inside = '', at) => {
    spans.push({ start: at - removed, end: at - removed + inside.length });
    removed += marker.length - inside.length;
    return inside;
  });
  const lineAt = (at) => ({
    start: at - /.*$/.exec(text.slice(0, at))[0].length,
    end: at + /.*/.exec(text.slice(at))[0].length,
  });
  const language = identify(typeof fileName === 'string' ? { fileName } : fileName, text);
  const lexed = lexedFromStart(text, language.syntax());
  const selections = spans.map((span) => ({ ...span, line: lineAt(span.start) }));
  const targets = finish(targetsJob(lexed, language, selections, reach));
  return {
    lexed,
    language,
    targets,
    defaults: { options: {}, keepsCrlf: false, lineEnd: text.includes('\r\n') ? '\r\n' : '\n' },
  };
}

/** The document after a conversion in place, with the results selected. Throws a refusal. */
export function converted(
  fileName,
  source,
  recipe,
  { inserted, storage = UTF8_FILE, reach = 'region' } = {},
) {
  const place = placeIn(fileName, source, inserted === undefined ? reach : 'nothing');
  const results = finish(resultsJob({ place, recipe, inserted }, storage, true));
  if (results instanceof Refusal) throw results;
  const text = applyEdits(place.lexed.source, results.edits);
  return applyEdits(
    text,
    results.spans.map((span) => ({ ...span, text: select(text.slice(span.start, span.end)) })),
  );
}

export const unmarked = (source) => source.replace(/[\u27E6\u27E7\u2038]/g, '');
