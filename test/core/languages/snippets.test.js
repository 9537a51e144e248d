import { asks, pastes, reads } from '../../support/places';

describe('snippets', () => {
  pastes('snippets', '{"a": {"body": "\u2038"}}', '$HOME', '\\\\$HOME');
  pastes({ fileName: 'a.code-snippets' }, '{"body": ["a", "$1 \u2038"]}', '"\\}', '\\"\\\\\\\\}');
  pastes('snippets', '{"body": "${1:\u2038}"}', '{}', '{\\\\}');
  pastes('snippets', '{"body": ["a"], "prefix": "\u2038"}', '$a', '$a');
  reads('snippets', '{"body": "${a/(b)/${1:/upcase}/}\u2038\\\\$${2|c,d|}"}', '$');
  asks('snippets', '{"body": "$TM_\u2038FILENAME"}');
  asks('snippets', '{"body": "${1|a\u2038,b|}"}');
});
