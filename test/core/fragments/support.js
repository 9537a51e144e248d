import { formatById } from '../../../src/core/formats';
import { formatFragmentJob, Link, literalFragmentJob } from '../../../src/core/fragments';
import { identify } from '../../../src/core/languages';
import { lexedFromStart } from '../../../src/core/syntax/lexed';
import { applyEdits, finish } from '../../../src/core/text';

const STORAGE = { name: 'a file', holdsLoneCr: false, holdsSurrogates: false };

/** Two texts and their link, with no editor. In the source, "\u2038" is a cursor and "\u27E6…\u27E7" a selection. */
export class Pair {
  constructor(fileName, source, formats = [], unescapesHere = false) {
    const start = source.search(/[\u2038\u27E6]/);
    const span = { start, end: source.indexOf('\u27E7') - 1 };
    const steps = formats.map((id) => ({ direction: 'unescape', format: formatById(id) }));
    this.fileName = fileName;
    this.file = source.replace(/[\u2038\u27E6\u27E7]/g, '');
    this.lineEnd = source.includes('\r\n') ? '\r\n' : '\n';
    const fragment = finish(
      span.end < 0
        ? literalFragmentJob(this.host, start)
        : formatFragmentJob(this.host, span, steps, unescapesHere),
    );
    this.link = new Link(this.file, fragment, true);
    this.side = this.link.offer();
  }

  get host() {
    const language = identify({ fileName: this.fileName }, this.file);
    const defaults = { options: {}, keepsCrlf: false, lineEnd: this.lineEnd };
    return { lexed: lexedFromStart(this.file, language.syntax()), language, defaults, storage: STORAGE };
  }

  /** One step of changes, reported from the last to the first as an editor does. */
  edit(edits) {
    this.file = applyEdits(this.file, edits);
    this.link.anchor.follow(edits.toReversed());
    return this;
  }

  replaceInFile(old, text) {
    const start = this.file.indexOf(old);
    if (start < 0) throw new Error(`No ${old} in ${this.file}`);
    return this.edit([{ start, end: start + old.length, text }]);
  }

  /** Follows the plans to their end, and gives the last. */
  step() {
    for (let turns = 0; turns < 4; turns++) {
      const plan = finish(this.link.planJob(this.host, this.side));
      if (plan.kind === 'show') this.link.takes((this.side = this.link.offer()));
      else if (plan.kind !== 'write') return plan;
      else plan.done(this.edit(plan.edits));
    }
    throw new Error(`${JSON.stringify([this.file, this.side])} do not come to rest.`);
  }

  type(old, text) {
    this.step();
    this.side = this.side.replace(old, () => text);
    return this.step();
  }
}
