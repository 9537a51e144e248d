// The formats on offer: the built-in ones and those from the settings.
import type * as vscode from 'vscode';
import { customFormat } from '../../core/convert';
import { type Format, FORMATS } from '../../core/formats';
import { ConversionError } from '../../core/text';
import { fieldsOf } from '../shared/commands';
import { refuse } from '../shared/messages';
import { listSetting } from '../shared/settings';

/** A wrong definition gets a message and is left out. With `only`, just that id is looked for. */
export function availableFormats(document: vscode.TextDocument, only?: string): Format[] {
  const formats = [...FORMATS];
  listSetting(document, 'customFormats').forEach((definition, index) => {
    const { id } = fieldsOf(definition);
    if (only !== undefined && id !== only) return;
    const complain = (problem: string): unknown =>
      refuse(`In the setting escapade.customFormats, entry ${index + 1}: ${problem}`);
    try {
      const format = customFormat(definition);
      if (id === undefined) complain('"id" is missing.');
      else if (formats.some((each) => each.id === id))
        complain(`"id" is taken: there is a format "${format.id}" already.`);
      else formats.push(format);
    } catch (error) {
      if (!(error instanceof ConversionError)) throw error;
      complain(error.message);
    }
  });
  return formats;
}
