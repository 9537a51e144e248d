import { fromUtf8Hex, run } from '../run';
import { readsBack } from './pasting';

function read(sources) {
  const program = `fn show<T: AsRef<[u8]>>(s: T) { for b in s.as_ref() { print!("{:02x}", b); } println!(); }
    fn main() {\n${sources.map((source) => `show(&${source}[..]);`).join('\n')}\n}`;
  return run({ 'a.rs': program }, ['rustc', '--edition=2021', 'a.rs'], ['./a']).map(fromUtf8Hex);
}

describe('Rust reads back', () => {
  readsBack('strings, bytes, raw strings and formats', 'rust', {
    samples: [
      '"\u27E6\\u{e9}\\\n a\r\n\u27E7"',
      'b"\u27E6\\xc3\\xa9\u27E7"',
      'r#"\u27E6"\\\u27E7"#',
      'br"\u27E6#\u27E7"',
      'format!("{}\u27E6{{\u27E7", "")',
      'format!(r"\u27E6}}\u27E7")',
    ],
    read,
    pieces: ['\0', '"#'],
  });
});
