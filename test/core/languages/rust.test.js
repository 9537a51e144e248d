import { asks, pastes, pastesAs, reads, refuses } from '../../support/places';

describe('Rust', () => {
  pastes('rust', 'r"\u2038"', 'C:\\a', 'C:\\a');
  pastesAs('rust', 'r"\u2038"', '"#', 'r##""#"##');
  pastesAs('rust', 'br"\\\u2038"', '\xE9', 'b"\\\\\\xc3\\xa9"');
  pastes('rust', 'b"\u2038"', '\xE9', '\\xc3\\xa9');
  refuses('rust', 'c"\u2038"', '\0');
  refuses('rust', "b'\u2038'", '\xE9');
  pastes('rust', '"\u2038"', 'a\nb', 'a\\nb');
  pastes('rust', '"\n\u2038"', 'a\nb', 'a\nb');
  for (const call of [
    'println!(',
    'write!(f(1, ")"), ',
    'assert_eq!(a, "b", ',
    'info!(target: "a", ',
    '#[error(',
  ])
    pastes('rust', `${call}"\u2038")`, '{}', '{{}}');
  for (const call of ['println!("{}", ', 'println!("{}", f(', 'assert_eq!(a, ', 'println!(); f(', 'vec!['])
    pastes('rust', `${call}"\u2038")`, '{}', '{}');
  reads('rust', 'format!(r"{a:>4}\u2038{{\\{}")', '{\\');
  asks('rust', 'println!("{\u2038}")');
  asks('rust', 'mine!("{} \u2038", a)');
});
