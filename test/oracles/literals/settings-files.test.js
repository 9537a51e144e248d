import { parse as parseDotenv } from 'dotenv';
import { parse as parseIni } from 'ini';
import { run } from '../run';
import { eachWith, readsBack } from './pasting';
import { recordsOf } from './printed';

const CONFIGPARSER = `import configparser, json
for source in json.load(open('input')):
    parser = configparser.ConfigParser(interpolation=None)
    parser.read_string(source)
    print(json.dumps(parser['s']['k']))`;

/** Git takes a key many times, and prints each value. */
const git = (sources) =>
  recordsOf({ config: sources.join('') }, 'git config --file config --null --get-all s.k');

describe('The readers of settings files read back', () => {
  readsBack('values, by dotenv', 'dotenv', {
    samples: [
      'K=\u27E6\u27E7\nZ=1',
      'export K=\u27E6ab\u27E7 # c',
      "K='\u27E6a b\u27E7'\n",
      'K="\u27E6a\\nb\u27E7"\r\n',
    ],
    read: eachWith((source) => parseDotenv(source).K),
    mayRefuse: /[\0\p{Cs}]|\\$|['\r][^]*["\\$`]|["\\$`][^]*['\r]/u,
  });

  readsBack('values, by configparser', 'ini', {
    samples: ['[s]\nk = \u27E6\u27E7\n', '[s]\r\nk=\u27E6C:\\new\\table\u27E7\r\n'],
    read: (sources) =>
      run({ input: JSON.stringify(sources) }, ['python3', '-c', CONFIGPARSER]).map((line) =>
        JSON.parse(line),
      ),
    mayRefuse: /[\0\r\n\p{Cs}]|^[\s\p{Cc}'";#]|[\s\p{Cc}]$|\s[;#]/u,
  });

  readsBack(
    'values, by ini',
    { fileName: '.npmrc' },
    {
      samples: ['k=\u27E6\u27E7\n', 'k = \u27E6C:\\new\\;\\\\a\u27E7\n', 'k="\u27E6a\\n\u27E7"\n'],
      read: eachWith((source) => parseIni(source).k),
      mayRefuse: /\$\{/,
    },
  );

  readsBack(
    'values, by Git',
    { fileName: '.gitconfig' },
    {
      samples: [
        '[s]\n\tk = \u27E6\u27E7\n',
        '[s]\nk = \u27E6a \\"\\\n b\u27E7 # c\n',
        '[s]\nk = a"\u27E6; \\\\\u27E7"b\n',
      ],
      read: git,
      mayRefuse: /[\0\r\p{Cs}]/u,
    },
  );
});
