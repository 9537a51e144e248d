import { identify } from '../languages/identify';
import type { Language } from '../languages/language';

export const languageOf = (languageId?: string): Language => identify({ languageId }, '');
