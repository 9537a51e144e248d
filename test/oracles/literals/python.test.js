import { run } from '../run';
import { readsBack } from './pasting';

const PROGRAM = `
import json, warnings
warnings.simplefilter("ignore")
for source in json.load(open("sources", encoding="utf-8")):
    try:
        value = eval(source.encode(), {"a": ""})
        print(json.dumps(value.decode() if isinstance(value, bytes) else value))
    except Exception:
        print("null")
`;

const read = (sources) =>
  run({ 'a.py': PROGRAM, sources: JSON.stringify(sources) }, ['python3', 'a.py']).map((line) =>
    JSON.parse(line),
  );

describe('Python reads back', () => {
  readsBack('strings, bytes and raw strings', 'python', {
    samples: [
      '"\u27E6\\1\\d\\N{BULLET}\\\n\'\u27E7"',
      "u'''\u27E6a''\r\n\"\\'\u27E7'''",
      'b"\u27E6\\xc3\\xa9\\u\\0\u27E7"',
      'r"\u27E6\\d\\"\u27E7"',
      'Rb"""\u27E6"\n\\\\\u27E7"""',
      'f"\u27E6{{\\n}}\\\u27E7{a}"',
      'f"""{a!s:{a}}\u27E6}}\n\u27E7"""',
      'rf"\u27E6\\{{\u27E7"',
    ],
    read,
    pieces: ['\0', "'''"],
  });

  readsBack('literals that cannot change their quotes', 'python', {
    samples: ['rf"{a}\u27E6\\d}}\u27E7"', 'f"{\'\u27E6a{\u27E7\'}"'],
    read,
    mayRefuse: /[\p{Cc}\\"']/u,
  });
});
