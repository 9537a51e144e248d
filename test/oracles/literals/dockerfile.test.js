import { DockerfileParser } from 'dockerfile-ast';
import { printedBy } from './printed';
import { eachWith, readsBack } from './pasting';

/** The arguments of the second of three instructions, with their lines joined. */
function argumentsOf(source) {
  const [, instruction, last, ...more] = DockerfileParser.parse(source).getInstructions();
  if (last.getKeyword() !== 'USER' || more.length > 0) throw new Error('The instructions have changed.');
  return instruction.getArgumentsContent();
}

const inFile = (...instructions) => instructions.map((each) => `FROM a\n${each}\nUSER b\n`);

describe('dockerfile-ast, with JSON.parse or dash, reads back', () => {
  readsBack('the exec form', 'dockerfile', {
    samples: inFile('CMD ["a", \\\n  "\u27E6b\\"\u27E7"]'),
    read: eachWith((source) => JSON.parse(argumentsOf(source))[1]),
  });

  readsBack('the shell form', 'dockerfile', {
    samples: inFile(
      'RUN printf %s \\\n  \u27E6ab\u27E7',
      'RUN printf %s "\u27E6a\\"\u27E7"',
      "CMD printf %s '\u27E6a\u27E7'",
    ),
    read: (sources) => printedBy('dash')(sources.map(argumentsOf)),
    mayRefuse: /[\0\r\n\p{Cs}]/u,
  });
});
