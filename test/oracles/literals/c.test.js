import { run } from '../run';
import { readsBack } from './pasting';

/** Prints the units of each literal. This standard has trigraphs. */
function read(sources) {
  const program = `#include <stdio.h>
    template <class T> void show(const T *s, size_t size) {
      for (size_t i = 0; i + 1 < size / sizeof(T); i++) printf("%u ", sizeof(T) == 1 ? s[i] & 255 : (unsigned) s[i]);
      printf("%zu\\n", sizeof(T));
    }
    int main() {\n${sources.map((source) => `{ const auto &s = ${source}; show(s, sizeof s); }`).join('\n')}\n}`;
  return run({ 'a.cpp': program }, ['g++', '-std=c++14', '-w', 'a.cpp'], ['./a.out']).map((line) => {
    const units = line.split(' ').map(Number);
    return units.pop() === 1 ? Buffer.from(units).toString() : String.fromCodePoint(...units);
  });
}

describe('C++ reads back', () => {
  readsBack('narrow, wide and raw strings', 'cpp', {
    samples: [
      '"\u27E6?\\x41?\\1\\\n?\u27E7"',
      'u8"\u27E6\\303\\251\u27E7"',
      'L"\u27E6\\xe9\u27E7"',
      'u"\u27E6\\x20AC\u27E7"',
      'U"\u27E6\u27E7"',
      'R"(\u27E6)\\\n"\u27E7)"',
      'LR"a(\u27E6)"\u27E7)a"',
    ],
    read,
    pieces: ['\0', '?', ')"', ')a"'],
  });
});
