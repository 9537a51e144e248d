import { asks, pastes, pastesAs, reads, refuses } from '../../support/places';

describe('SQL', () => {
  reads('sql', "'it''s\u2038 ok'", "it's ok");
  pastes('sql', "-- it's\nSELECT '\u2038'", "it's", "it''s");
  pastes('sql', 'SELECT "\u2038"', '"', '""');
  refuses('sql', "SELECT '\u2038'", 'C:\\a', 'uncertain-place');
  asks('sql', "SELECT 'a\\n\u2038'");
  reads('sql', "SELECT 'it\\'s', 'a\u2038'", 'a');
  asks('sql', "SELECT x'\u2038'");

  describe('dialects', () => {
    pastes('sql', "-- MySQL dump\nSELECT '\u2038'", "\\'", "\\\\''");
    pastes({ fileName: 'db/mysql/1.sql' }, "SELECT 'a\\'', \"\u2038\"", '\\', '\\\\');
    pastes({ fileName: 'schema.postgres.sql' }, "SELECT '\u2038'", '\\', '\\');
    pastes('sql', "PRAGMA a;\nSELECT '\u2038'", '\\', '\\');
    pastes('sql', "SELECT E'\u2038'", '\\\n', '\\\\\\n');
    refuses({ fileName: 'mysql-to-postgres.sql' }, "SELECT '\u2038'", '\\', 'uncertain-place');
    refuses(
      { fileName: 'mysql.sql' },
      "SET sql_mode='NO_BACKSLASH_ESCAPES'; SELECT '\u2038'",
      '\\',
      'uncertain-place',
    );
    reads('mysql', "SELECT '\u2038\\%\\_\\Z\\q'", '\\%\\_\x1Aq');
    pastes('tsql', "SELECT [it's], [\u2038]", ']', ']]');
    pastes('plsql', "SELECT q'[\u2038]'", "it's", "it's");
    pastesAs('plsql', "SELECT q'[\u2038]'", "]'", "SELECT ']'''");
    pastesAs('postgres', 'SELECT $$\u2038$$', '$$', 'SELECT $text$$$$text$');
    pastes('sql', "DO $$ BEGIN PERFORM '\u2038'; END $$", "'", "''");
    reads('sql', "DO $$ BEGIN END $$; SELECT 'a\u2038'", 'a');
    reads('sql', "SELECT 1;\nEND$$\nSELECT 'a\u2038'", 'a');
    reads('postgres', "COPY a FROM stdin;\nit's\n\\.\nSELECT 'a\u2038'", 'a');
  });
});
