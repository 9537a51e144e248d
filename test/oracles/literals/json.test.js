import { eachWith, readsBack } from './pasting';

describe('JSON.parse reads back', () => {
  readsBack('strings', 'json', {
    samples: ['["\u27E6a\\n\\\\\\/\\u00E9\\ud83d\\ude00\u{1F600}\u27E7"]', '["\u27E6\u27E7", "b"]'],
    read: eachWith((source) => JSON.parse(source)[0]),
    pieces: ['\0'],
  });
});
