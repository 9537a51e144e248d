import { fromUtf16Hex, run } from '../run';
import { readsBack } from './pasting';

function read(sources) {
  const program = `class A { static void Main() { var a = ""; foreach (var s in new[] {\n${sources.join(',\n')}\n}) {
    foreach (int c in s) System.Console.Write(c.ToString("x4")); System.Console.WriteLine(); } } }`;
  return run({ 'a.cs': program }, ['mcs', '-codepage:utf8', 'a.cs'], ['mono', 'a.exe']).map(fromUtf16Hex);
}

describe('C# reads back', () => {
  readsBack('regular, verbatim and interpolated strings', 'csharp', {
    samples: [
      '"\u27E6\\x4\\0\\"\u27E7"',
      '@"\u27E6\\""\n\u27E7"',
      '$"\u27E6{{\\n\u27E7{a}"',
      '$"{(a + "")} \u27E6}}\u27E7"',
      '$@"\u27E6{{""\\\u27E7"',
    ],
    read,
    pieces: ['\0'],
  });
});
