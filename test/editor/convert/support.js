import { assert } from 'chai';
import { open, run } from '../support';

export const [CURSOR, select] = ['\u2038', (text) => `\u27E6${text}\u27E7`];
export const JSON_FORMAT = { format: 'json' };

export function converts(title, name, source, command, argument, expected, encode) {
  it(title, async () => {
    const editor = await open(name, source, encode);
    assert.include(await run(command, argument), { done: true });
    assert.equal(editor.document.getText(), expected);
  });
}

export function refuses(title, name, source, command, argument, message, encode) {
  it(title, async () => {
    const { document } = await open(name, source, encode);
    const outcome = await run(command, argument);
    assert.match(outcome.message, message);
    assert.deepEqual([outcome.done, document.version], [false, 1]);
  });
}
