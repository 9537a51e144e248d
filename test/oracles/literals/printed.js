import { fromUtf8Hex, run } from '../run';

/** What a command prints, in records that end in NUL. */
export const recordsOf = (files, command) =>
  fromUtf8Hex(
    run(files, ['sh', '-c', `${command} > out && od -An -v -tx1 out`])
      .join('')
      .replaceAll(' ', ''),
  )
    .split('\0')
    .slice(0, -1);

const SHOW = 'show() { while IFS= read -r line; do printf "%s\\n" "$line"; done; }';

/** Each source is one printf, or a here-document for `show`. No program can be found while they run. */
export const printedBy = (shell) => (sources) =>
  recordsOf(
    {
      'a.sh': `PATH=/nonexistent\nv=V\n${SHOW}\n${sources.map((source) => `${source}\nprintf '\\0'\n`).join('')}`,
    },
    `${shell} a.sh`,
  );
