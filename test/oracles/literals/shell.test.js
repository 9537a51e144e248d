import { readsBack } from './pasting';
import { printedBy } from './printed';

const pieces = ['$v', '${v}', '$(', '!', '\t', 'v=', '[', '{a,b}', '\\\n'];
const mayRefuse = /[\0\p{Cs}]/u;

for (const shell of ['bash', 'dash']) {
  describe(`${shell} reads back`, () => {
    readsBack('words and quotes', 'shellscript', {
      samples: [
        'printf %s \u27E6\u27E7',
        'printf %s \u27E6a\\ b\u27E7',
        'printf %s $v\u27E6/a\u27E7"$v"',
        "printf %s '\u27E6a'\\''\\\n\"\u27E7'",
        'printf %s "\u27E6a\\"\\n\\$ $\u27E7"',
        'printf %s "$v\u27E6 a\u27E7${v}"',
        'printf %s "$(printf %s. "\u27E6a\u27E7")"',
        'printf %s "$(case a in a) printf %s. \'\u27E6)\u27E7\';; esac)"',
        'x=`printf %s. "\u27E6a\\\\$\u27E7"`; printf %s "$x"',
        ...(shell === 'bash' ? ["printf %s $'\u27E6a\\n\\x41\\'\\1\\u00e9\u27E7'"] : []),
      ],
      read: printedBy(shell),
      pieces,
      mayRefuse,
    });

    readsBack('here-documents', 'shellscript', {
      samples: [
        'show <<END\n\u27E6a "\\$ \\n\nb\u27E7, and the rest\nEND',
        "show <<'END' # c\n\u27E6a $v \\\nb\u27E7, and the rest\nEND",
        'show <<-"END"\n\u27E6\ta\n\tb\u27E7, and the rest\n\tEND',
        'show <<-END\n\t${v}\u27E6 a\n\tb\u27E7, and the rest\n\tEND',
        ": <<A; show <<B\n'\nA\n\u27E6a\u27E7, and the rest\nB",
      ],
      read: printedBy(shell),
      pieces,
      // No line can start with a tab after "<<-".
      mayRefuse: /[\0\t\p{Cs}]/u,
    });
  });
}
