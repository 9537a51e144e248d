import { asks, pastes, reads, refuses } from '../../support/places';

describe('INI and its kin', () => {
  const named = (fileName) => ({ languageId: 'properties', fileName });
  reads(named('.npmrc'), 'cache=C:\\Users\u2038\\tom\\new', 'C:\\Users\\tom\\new');
  pastes(named('.npmrc'), 'cache=\u2038', 'C:\\new', 'C:\\new');
  pastes(named('.npmrc'), '//a.example/:_password=\u2038', 'a;b', 'a\\;b');
  refuses(named('.npmrc'), 'a=\u2038b ; c', '\n');
  reads(named('a.conf'), 'home=C:\\udb01\u2038\\data', 'C:\\udb01\\data');
  pastes('ini', '[a]\nb c = \u2038\r\n', '\\n"', '\\n"');
  reads('ini', 'a = "b \u2038; c" ; d', 'b ; c');
  refuses('ini', 'a = b\u2038', '\nc');
  refuses('ini', 'a = b\u2038', ' ; c', 'uncertain-place');
  asks('ini', '; a = \u2038');
  asks(named('nginx.conf'), 'if ($a = b\u2038) {');
  pastes(named('.gitconfig'), '[a]\n\tb = \u2038', 'C:\\new', 'C:\\\\new');
  pastes(named('/a/.git/config'), '[a]\n\tb = \u2038', '#fff', '"#fff"');
  pastes(named('.gitconfig'), '[a "\u2038"]', '"', '\\"');
});
