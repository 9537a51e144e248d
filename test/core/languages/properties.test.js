import { asks, pastes, reads } from '../../support/places';

describe('properties', () => {
  pastes('properties', '\u2038=1', 'a b:c', 'a\\ b\\:c');
  pastes('properties', '\u2038a=1', '#', '\\#');
  pastes('properties', 'a = \u2038\r\nb=1', ' c=d\n', '\\ c=d\\n');
  pastes('properties', 'a \u2038', '=', '\\=');
  reads('properties', 'a\\\n  b\u2038 = 1', 'ab');
  reads('properties', 'a=b, \\\r\n   \u2038c\\u00e9', 'b, c\xE9');
  asks('properties', '# \u2038');
});
