// Walking, ignoring, decoding, checking and repairing files, for any host. What needs Node is in node/.
export { checkJob, type Located, type Scanner } from './check';
export {
  type Bytes,
  bytesOf,
  causeOf,
  contentOf,
  type EntryKind,
  type Host,
  isAboutFile,
  joinBytes,
  piecesOf,
  Skip,
  type Spool,
} from './host';
export { type Contribution, isBuiltIn, isBuiltInId } from './language-ids';
export { childOf, isWithin, nameOf, parentOf, relativeTo, upFrom } from './paths';
export { Project } from './project';
export { utf8 } from './read/codec';
export { FileText } from './read/file-text';
export { Lines, type Place } from './read/lines';
export { BINARY, type Origin, readText, type TextFile } from './read/text-file';
export { type FileRepair, repairFileJob } from './repair';
export { Channel, type Message } from './service/channel';
export { type Listing, spelledOut } from './service/listing';
export {
  callService,
  type FileList,
  FileService,
  type ServiceArguments,
  type ServiceResult,
  type Store,
} from './service/service';
export { PROJECT_SETTINGS, type SettingValues } from './service/setup';
export { type FileSummary, summaryJob } from './service/summary';
export { asList, asRecord, type CheckSettings, checkSettingsFor, type Settings } from './settings';
export { excludeMatcher } from './walk/exclusions';
export { type Entry, FileWalk } from './walk/walk';
