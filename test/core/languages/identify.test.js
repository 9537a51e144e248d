import assert from 'node:assert/strict';
import { identify } from '../../../src/core/languages/identify';

const is = (expected, languageId, fileName, head = '') =>
  it(`${expected}: ${languageId}, ${fileName}, ${JSON.stringify(head)}`, () =>
    assert.equal(identify({ languageId, fileName }, head).id, expected));

const DECLARATION = '<?xml version="1.0"?>';

describe('what a document is', () => {
  is('xml', 'xml', undefined, 'a & b');
  is('xml', 'xml', 'notes.txt', 'a & b');
  is('xml', undefined, 'C:\\My Files\\FEED.XML');
  is('unknown', 'xml', 'go.mod', 'module x');
  is('xml', 'xml', 'dbpool.mod', '<!ENTITY a "b">');
  is('unknown', 'xml', 'a.ascx', '<%@ Control %><br>');
  is('unknown', 'xml', 'page.pt', '<p tal:content="a<b">');
  is('xml-template', 'xml', 'feed.pt', DECLARATION);
  is('xsl', 'xslt', 'a.xslt');
  is('xml', 'msbuild', 'a.csproj');
  is('xml', 'plaintext', 'Strings.resx', '<root>');
  is('xml', 'plaintext', 'web.config', '<configuration>');
  is('unknown', 'plaintext', 'kernel.config', 'A=1');
  is('xml', undefined, 'a.csproj.user', '<Project>');
  is('xml', undefined, 'phpunit.xml.dist', '<phpunit>');
  is('xml', undefined, 'export.dat', DECLARATION);
  is('xml', 'html', 'a.xhtml');
  is('plaintext', 'plaintext', undefined, DECLARATION);
  is('plaintext', 'plaintext', 'a.xml', DECLARATION);
  is('xml-template', 'jinja', 'sitemap.xml.j2');
  is('xml-template', 'erb', 'feed.erb', DECLARATION);
  is('unknown', undefined, 'site.config.asp', '<td>');
  is('html', undefined, 'index.html.erb');
  is('unknown', undefined, 'config.json.j2');
  is('properties', 'properties', undefined);
  is('properties', 'properties', 'messages_de.properties');
  is('ini', 'properties', 'a.conf');
  is('ini', 'properties', '/home/a.properties/.npmrc');
  is('python', undefined, 'bin/tool', '#!/usr/bin/env python3');
  is('unknown', undefined, 'bin/tool', '#!/usr/bin/perl');
  is('unknown', 'plaintext', 'main.zig');
  is('plaintext', 'plaintext', 'README');
  is('ipynb', 'json', 'a.ipynb');
});
