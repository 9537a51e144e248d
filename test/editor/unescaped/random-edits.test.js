// After any edits on either side, JSON.parse reads the side editor's text from the literal.
import fc from 'fast-check';
import { eventually, execute } from '../support';
import { CURSOR, focus, isSaved, noticeOf, openBoth, sleep, splice } from './support';

const PIECES = [...'a "\\/\n\t\xE9', '\u{1F600}', '\\n', ''];
/** One character of a value, as JSON spells it. */
const SPELLED = /\\u[\dA-F]{4}|\\.|./giu;

const action = fc.record({
  where: fc.constantFrom('side', 'side', 'side', 'literal', 'around', 'undo side', 'undo file'),
  at: fc.nat(40),
  removed: fc.nat(2),
  text: fc.constantFrom(...PIECES),
  waits: fc.boolean(),
});

/** Replaces some of the parts of a text, which starts at `base` in its document. */
function spliceParts(document, base, parts, { at, removed }, text) {
  const index = at % (parts.length + 1);
  const [start, end] = [index, index + removed].map((count) => base + parts.slice(0, count).join('').length);
  return splice(document, start, end, text);
}

async function act({ host, side }, each) {
  if (each.where === 'side') return spliceParts(side, 0, [...side.getText()], each, each.text);
  if (each.where === 'around') return splice(host, 0, 0, '\n');
  if (each.where === 'literal') {
    const [start, end] = [host.getText().indexOf('"x", "') + 6, host.getText().lastIndexOf('", "y"')];
    const parts = host.getText().slice(start, end).match(SPELLED) ?? [];
    return spliceParts(host, start, parts, each, JSON.stringify(each.text).slice(1, -1));
  }
  await focus(each.where === 'undo side' ? side : host);
  return execute('undo');
}

describe('Edit Unescaped, with seeded edits on both sides', () => {
  for (const seed of [1, 2]) {
    it(`keeps the literal equal to the side editor (seed ${seed})`, async function () {
      this.timeout(120_000);
      const both = await openBoth('a.json', `["x", "${CURSOR}caf\\u00E9 \\/ one\\ntwo", "y"]`);
      const { host, side } = both;
      const inStep = () =>
        eventually(() => {
          const [first, value, last] = JSON.parse(host.getText());
          return [first, value === side.getText() || [value, side.getText(), noticeOf(side)?.message], last];
        }, ['x', true, 'y']);
      const actions = fc.sample(action, { seed, numRuns: 30 });
      for (const [index, each] of actions.entries()) {
        await act(both, each);
        // Edits of the same text on both sides at once would wait for the user's choice.
        const goesOn = !each.waits && each.where === 'side' && actions[index + 1]?.where === 'side';
        await (goesOn ? sleep(each.at * 6) : inStep());
      }
      await isSaved(side);
    });
  }
});
