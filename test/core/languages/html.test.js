import { asks, fixesTo, leaves, pastes, pastesAs, reads, refuses, rewrites } from '../../support/places';

describe('HTML', () => {
  pastes('html', '<p>\u2038</p>', 'a < "b" & \u00E9\nc', 'a &lt; "b" &amp; \u00E9\nc');
  pastes('html', '<p title="\u2038">', `"it's"`, "&quot;it's&quot;");
  pastes('html', '<textarea><script></textarea><p title="\u2038">', '"', '&quot;');
  pastes('html', '<title>a <b> \u2038</title>', '</title>', '&lt;/title&gt;');
  pastes('html', '<pre>\u2038</pre>', '\na', '\n\na');
  pastesAs('html', '<p a=b\u2038 c>', ' d', '<p a="b d" c>');
  pastes('html', '<p a={{ b }}\u2038 c>', ' ', '&#x20;');
  reads('html', '<p>&copy=\u2038&notit;', '\u00A9=\u00ACit;');
  reads('html', '<p a="&copy=\u2038&copy ">', '&copy=\u00A9 ');
  rewrites('html', '<p>\u2038&eacute; a', '\u00E9 <', '<p>&eacute; &lt;');
  refuses('html', '<p>\u2038', '\0');
  asks('html', '<!-- \u2038 -->');
  asks('html', '<script type="text/template"><p>\u2038</script>');

  describe('places inside places', () => {
    pastes('html', '<a href="/s?q=\u2038">', 'a&b #1', 'a%26b%20%231');
    pastes('html', '<a href="\u2038">', '/s?a=1&b=2', '/s?a=1&amp;b=2');
    pastes('html', '<form ACTION = "/s?a=1&amp;b=\u2038">', '\u00E9+', '%C3%A9%2B');
    pastes('html', '<a href="#\u2038">', 'a/b c', 'a/b%20c');
    pastes('html', '<a href="/s?a={{ a }}&b=\u2038">', '&', '%26');
    pastes('html', '<img src="data:image/svg+xml,a#\u2038">', 'a b', 'a b');
    reads('html', '<a href="?q=a+\u2038b">', 'a b');
    reads('html', '<a href="mailto:?subject=a+\u2038b">', 'a+b');
    for (const name of ['onclick', '@click', '(click)', '[b]', ':b', 'v-if'])
      pastes('html', `<a ${name}="f('\u2038')">`, `it's "a"`, "it\\'s &quot;a&quot;");
    pastes('html', `<a onclick="f('{{ a }}', '\u2038')">`, "'", "\\'");
    pastes('html', `<a style="b: '\u2038'">`, `'"`, "\\'&quot;");
    pastes('html', '<a style="b: \u2038">', '"c"', '&quot;c&quot;');
    pastes('html', '<script type="application/ld+json">"\u2038"</script>', '</script>', '<\\/script>');
    pastes('html', '<style>a { b: "\u2038" }</style>', '</style>', '<\\/style>');
    pastes({ fileName: 'a.xhtml' }, '<a href="?q=\u2038"/>', '&', '%26');
    pastes('xml', '<svg><a xlink:href="#\u2038"/></svg>', ' ', '%20');
    pastes('xml', `<svg onload="f('\u2038')"/>`, "'<", "\\'&lt;");
    pastes('xml', '<copy src="a#\u2038"/>', ' ', ' ');
  });

  describe('template code', () => {
    asks('html', "<p>{{ _('Hi\u2038') }}</p>");
    asks('html', '<a {% if a > b %}b="<%= c\u2038 %>"{% endif %}>');
    asks('html', '<script>a = "{{ b\u2038 }}"</script>');
    pastes('html', '<a b="{{ c("d") }}\u2038">', '"', '&quot;');
    pastes('html', '<p>\u2038', '{{ a }}', '&#x7B;{ a }}');
    pastes('html', '<script>if (a) {{ b = `${c}\u2038` } }</script>', '`', '\\`');
    reads('html', '<?xml version="1.0"?>\u2038a', 'a');
  });

  describe('Fix All', () => {
    fixesTo('html', '<p title="a\u200Bb">c\u200Bd</p>', '<p title="ab">cd</p>');
    fixesTo('html', '<input pattern="[^\u200B]+">', '<input pattern="[^&#x200B;]+">');
    fixesTo('html', `<a onclick="f('a\u200Bb')">`, `<a onclick="f('a&#x200B;b')">`);
    leaves('html', '<p><%= s.split("a\u200Bb") %>{{ a\u200Bb }}</p>');
  });
});

describe('Vue', () => {
  pastes('vue', `<template><a @click="f('\u2038')"/></template>`, "it's", "it\\'s");
  pastes('vue', "<template><p>{{ a < b ? '\u2038' : c }}</p></template>", "'}}", "\\'&#x7D;}");
  pastes('vue', '<template><textarea/><Title><b a="\u2038"/></Title></template>', '"', '&quot;');
  pastes('vue', '<script setup lang="ts" generic="A extends B<C>">f("\u2038")</script>', '"', '\\"');
  pastes('vue', '<style lang="scss">a { b: "\u2038" }</style>', '#{', '\\#{');
  reads('vue', '<p v-pre>{{ a\u2038 }}</p>', '{{ a }}');
  asks('vue', '<template lang="pug">p \u2038</template>');
});

describe('Svelte', () => {
  pastes('svelte', '{#if a < b}{/if}\u2038', '{a}', '&#x7B;a&#x7D;');
  pastes('svelte', '<a on:click={() => f({ b: "\u2038" })}>', '"&', '\\"&');
  pastes('svelte', '<a href="/s?a={a}&b=\u2038">', '&', '%26');
  asks('svelte', '<p>{a\u2038}</p>');
});
