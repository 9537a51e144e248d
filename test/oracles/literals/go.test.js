import { fromUtf8Hex, run } from '../run';
import { readsBack } from './pasting';

function read(sources) {
  const program = `package main\nimport "fmt"\nfunc main() { for _, s := range []string{\n${sources.join(',\n')},\n} { fmt.Printf("%x\\n", s) } }`;
  return run({ 'main.go': program }, ['go', 'run', 'main.go']).map(fromUtf8Hex);
}

describe('Go reads back', () => {
  readsBack('interpreted and raw strings', 'go', {
    samples: ['"\u27E6a\\n\\xC3\\xA9\\101\\"\u27E7"', '`\u27E6a\\\n"\u27E7`'],
    read,
    pieces: ['\0'],
  });
});
