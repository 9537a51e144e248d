// A workspace folder with its settings as they are now. When they change, make a new one.
import { type Contribution, type LanguageIdOf, languageIds } from './language-ids';
import { type CheckSettings, checkSettingsFor, type Settings } from './settings';
import { excludeMatcher, type Hiding, searchExclusion } from './walk/exclusions';
import type { Matcher } from './walk/glob';

export interface LanguageSettings {
  readonly check: CheckSettings;
  readonly encoding: string;
  readonly guessesEncoding: boolean;
}

export class Project {
  /** By `escapade.exclude`. */
  readonly excludes: Matcher;
  readonly hides: Hiding;
  readonly usesIgnoreFiles: boolean;
  readonly languageIdOf: LanguageIdOf;
  private readonly byLanguage = new Map<string, LanguageSettings>();

  /** `contributed` has the languages of the extensions that are not built in. */
  constructor(
    readonly root: string,
    readonly settings: Settings,
    contributed: readonly Contribution[],
  ) {
    this.excludes = excludeMatcher(settings('escapade.exclude'));
    this.hides = searchExclusion(settings);
    this.usesIgnoreFiles = settings('search.useIgnoreFiles') !== false;
    this.languageIdOf = languageIds(settings('files.associations'), contributed);
  }

  settingsFor(languageId: string): LanguageSettings {
    let known = this.byLanguage.get(languageId);
    if (!known) {
      const encoding = this.settings('files.encoding', languageId);
      known = {
        check: checkSettingsFor(this.settings, languageId),
        encoding: typeof encoding === 'string' ? encoding : 'utf8',
        guessesEncoding: this.settings('files.autoGuessEncoding', languageId) === true,
      };
      this.byLanguage.set(languageId, known);
    }
    return known;
  }
}
