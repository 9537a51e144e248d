import { parse as parsePostgres } from 'libpg-query';
import { parse } from 'sql-parser-cst';
import { run } from '../run';
import { eachWith, readsBack } from './pasting';

const PROGRAM = `import json, sqlite3
for source in json.load(open('input')):
    result = sqlite3.connect(':memory:').execute(source)
    print(json.dumps(result.fetchone()[0] or result.description[0][0]))`;

const sqlite = (sources) =>
  run({ input: JSON.stringify(sources) }, ['python3', '-c', PROGRAM]).map((line) => JSON.parse(line));

describe('SQLite reads back', () => {
  readsBack(
    'strings and quoted names',
    { fileName: 'sqlite/a.sql' },
    {
      samples: [
        "SELECT /* ' */ '\u27E6it''s \\\n--\u27E7' -- '",
        'SELECT 0 AS "\u27E6ab""cd\u27E7"',
        'SELECT 0 AS `\u27E6ab``cd\u27E7`',
      ],
      read: sqlite,
      mayRefuse: /[\0\p{Cs}]/u,
    },
  );

  readsBack('strings of an unknown dialect', 'sql', {
    samples: ["SELECT '\u27E6it''s\u27E7'"],
    read: sqlite,
    mayRefuse: /[\0\\\p{Cs}]/u,
  });
});

async function constantOf(source) {
  const { stmts } = await parsePostgres(source);
  const { SelectStmt, DoStmt } = stmts[0].stmt;
  return DoStmt
    ? constantOf(DoStmt.args[0].DefElem.arg.String.sval)
    : (SelectStmt.targetList[0].ResTarget.val.A_Const.sval.sval ?? '');
}

describe("PostgreSQL's parser reads back", () => {
  readsBack('standard, escape and dollar-quoted strings, also in a body', 'postgres', {
    samples: [
      "SELECT /* /* */ ' */ '\u27E6a\\''\u27E7'",
      "SELECT E'\u27E6a\\'''\\x41\\1\\u00e9\\q\u27E7'",
      "SELECT $$\u27E6a'$b\u27E7$$",
      'SELECT $a$\u27E6$$ $b$a\u27E7 $a$',
      "DO $body$ SELECT '\u27E6a''\u27E7' $body$",
    ],
    read: (sources) => Promise.all(sources.map((source) => constantOf(source).catch((error) => error))),
    pieces: ['$$', '$a$'],
    mayRefuse: /[\0\p{Cs}]/u,
  });
});

describe('sql-parser-cst reads back', () => {
  readsBack('the strings of MySQL', 'mysql', {
    samples: ["# '\nSELECT '\u27E6a\\'''\\n\\\\\u27E7'", 'SELECT "\u27E6a\\"\'\u27E7"'],
    read: eachWith(
      (source) => parse(source, { dialect: 'mysql' }).statements[0].clauses[0].columns.items[0].value,
    ),
    mayRefuse: /\p{Cs}/u,
  });
});
