import { accepts, flags } from '../../support/findings';

const AMPERSAND = 'xml-bare-ampersand &';

describe('template code in XML', () => {
  for (const text of [
    '<a><%= name %></a>',
    '<a><%- a && b %><%-- a -- b --%><%# <x %></a>',
    '<a>{% if n < 3 %}x{% endif %}</a>',
    '<a>{{ a | replace: "</b>", "&" }}{# a & b #}{{!-- <a & --}}{{{a&b}}}{{&c}}</a>',
    '<a>{{- if lt .A 3 | and "<" -}}{{/* & */}}{{ printf `<%s &` .A }}{{ f({"a": {"b": 1 < 2}}) }}</a>',
    '<a>{% comment %} R&D <b {% endcomment %}</a>',
    '<e{% if x %} l="en"{% endif %}/>',
    '<e a="1"{% if n < 2 %} b={{ b }}{% endif %} {{ rest }}>x</e>',
    '<{{ tag }} a="1">x</{{ tag }}><h<%= n %>>y</h<%= n %>><${t}>z</${t}>',
    '<a b="{{ f("<&") }}" c="<%= g("x") %>" d=\'{% if a<b %}\'/>',
    '<a>&#{{ number }};&{{ name }};</a>',
    '<a>#if($a && $b)x#end</a>',
    '## R&D <\n<a #if($n < 2) b="1" #end>#set($x = "<&")$x.f("a&b")${a && b}#link("?a&b")</a>',
    '<a href="<?php echo $u ?>"><?= $a && $b ?><?php echo "?> <"; ?></a>',
    '<a><#if x>y</#if></a>',
    '<a<#if (n > 1)> b="1"</#if>><@m a="&"/><@n>${a < b}</@><#-- a -- b --></a>',
    '<a>${a?replace("&", "<")}</a>',
    '<%@ page %><a b="<c:url value="/x"/>" <c:if test="${a && b}">c="1"</c:if>>${a < b}</a>',
    '<a><![CDATA[{{ a | replace("]]>", "]]]]><![CDATA[>") }}]]><!-- <% i-- %> --></a>',
    '<%@ page %><a><s:if test="a && n < 3">x</s:if><jsp:scriptlet>a && b</jsp:scriptlet></a>',
    '<a>{% capture u %}?a=1&b=2{% endcapture %}{{ u | xml_escape }}</a>',
    '---\ntitle: R&D\n---\n<a/>',
    `<%@ page %><a><% ${'if (a < b && c) f();\n'.repeat(2000)} %></a>`,
  ]) {
    accepts('xml', text);
  }
  accepts({ languageId: 'xml', fileName: 'a.xml.ftl' }, '<a>${a && b}</a>');
  flags('xml', '<a>{{ "\x01" }}</a>', 'control-character \x01');
});

describe('the XML around template code', () => {
  flags('xml', '<a>{{name}} R&D</a>', AMPERSAND, '<a>{{name}} R&amp;D</a>');
  flags('xml', '<a b="?c={{c}}&d=<%= d %>"/>', AMPERSAND, '<a b="?c={{c}}&amp;d=<%= d %>"/>');
  flags('xml', '<a>{{x</a><b>R&D</b><c>}}</c>', AMPERSAND, '<a>{{x</a><b>R&amp;D</b><c>}}</c>');
  flags('xml', '<a>{{a} & {b}}</a>', AMPERSAND, '<a>{{a} &amp; {b}}</a>');
  flags('xml', '<a>{{x}}\n## R&D</a>', AMPERSAND, '<a>{{x}}\n## R&amp;D</a>');
  flags('xml', '<%@ a %><a b="%{#c}"/>&', AMPERSAND, '<%@ a %><a b="%{#c}"/>&amp;');
  flags(
    'xml',
    '<a><![CDATA[<?php ]]>&<![CDATA[ ?>]]></a>',
    AMPERSAND,
    '<a><![CDATA[<?php ]]>&amp;<![CDATA[ ?>]]></a>',
  );
  flags('xml', '<a>1 < {{n}}</a>', 'xml-bare-less-than <', '<a>1 &lt; {{n}}</a>');
  flags('xml', '<a>x<y {{n}} R&D</a>', ['xml-bare-less-than <', AMPERSAND], '<a>x&lt;y {{n}} R&amp;D</a>');
});

describe('what may be template code', () => {
  flags('xml', '<a>${a && b} &</a>', Array(3).fill(AMPERSAND), '<a>${a && b} &amp;</a>');
  flags('xml', '<%s>x</%s>', Array(2).fill('xml-bare-less-than <'));
  flags('xml', '<h{0}>', 'xml-bare-less-than <');
});
