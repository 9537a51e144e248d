import { asks, fixesTo, pastes, pastesAs, reads, refuses } from '../../support/places';

describe('CSS', () => {
  pastes('css', 'a { b: "\u2038" }', `"it's"\n\u00E9`, `\\"it's\\"\\A \u00E9`);
  pastes('css', 'a { b: url(//a/*) "\u2038" }', '#{', '#{');
  pastes('css', '.a\\" { b: "\u2038" }', '"', '\\"');
  pastesAs('css', 'a { b: url(c\u2038) }', ' (1)', 'a { b: url("c (1)") }');
  reads('css', 'a { b: "\\e9 \u2038a\\\nb" }', '\u00E9ab');
  refuses('css', 'a { b: "\u2038" }', '\0');
  asks('css', 'a { b: \u2038 }');
  fixesTo('css', 'a { b: "c\u200Bd" }', 'a { b: "c\\200B d" }');

  pastes('scss', '// it\'s\na { b: "#{f("c")}\u2038" }', '#{d}', '\\#{d}');
  pastes('scss', "a { b: url(f('\u2038')) }", "'", "\\'");
  asks('scss', 'a { b: "#{$c\u2038}" }');
  asks('scss', 'a { b: url($c\u2038) }');

  pastes('less', 'a { b: "@{c}\u2038" }', '@{d}', '@\\{d}');
  pastesAs('less', 'a { b: url(\u2038) }', '@c', 'a { b: url("@c") }');
  asks('less', 'a { b: "@{c\u2038}" }');
  asks('less', 'a { b: ~"\u2038" }');
});
