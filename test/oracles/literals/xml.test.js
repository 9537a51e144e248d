import { parseXml } from '../../support/xml';
import { eachWith, readsBack } from './pasting';

const ILLEGAL = /[\x01\x1B]/;

describe('saxes reads back', () => {
  readsBack('text and CDATA', 'xml', {
    samples: [
      '<a>\u27E6]] &amp;&#xE9;\r\n>\u27E7</a>',
      '<a>\u27E6\u27E7</a>',
      '<a><![CDATA[\u27E6]]x>]]]]><![CDATA[>]\u27E7]]></a>',
    ],
    read: eachWith((source) => parseXml(source).text),
    pieces: [']', ']]'],
    mayRefuse: ILLEGAL,
  });
  readsBack('attribute values', 'xml', {
    samples: ['<a b="\u27E6\'&quot;\n&#10;\u27E7"/>', "<a b='\u27E6\"x\u27E7'/>"],
    read: eachWith((source) => parseXml(source).attributes[0]),
    mayRefuse: ILLEGAL,
  });
  readsBack('XML 1.1', 'xml', {
    samples: ['<?xml version="1.1"?><a>\u27E6x&#1;y\u27E7</a>'],
    read: eachWith((source) => parseXml(source).text),
  });
});
