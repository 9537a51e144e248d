import { pastes, refuses } from '../../support/places';

describe('Go', () => {
  pastes('go', '`\u2038`', 'C:\\a', 'C:\\a');
  pastes('go', "'\u2038'", '\u{1F600}', '\u{1F600}');
  refuses('go', "'a\u2038'", 'b');
});
