// What keeps a desktop VS Code off the network, and away from the user's own profile.
import fs from 'node:fs';
import path from 'node:path';
import { withoutCode } from '../../test/rig/built-in.mjs';
import { writeFiles } from '../../test/samples/samples.mjs';

const SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  'workbench.settings.enableNaturalLanguageSearch': false,
  'chat.disableAIFeatures': true,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'typescript.disableAutomaticTypeAcquisition': true,
};

const FLAGS = [
  '--disable-telemetry',
  '--disable-updates',
  '--disable-experiments',
  '--disable-crash-reporter',
  '--disable-workspace-trust',
  '--skip-welcome',
  '--skip-release-notes',
  '--sync=off',
  // VS Code hands this on to Chromium.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** From the `code` script: on Linux and Windows, and on macOS. A Snap or a Flatpak has them elsewhere. */
const BUILT_IN = ['../../resources/app/extensions', '../../extensions'];

/** Writes a profile into `scratch`, and gives the arguments for the program at `code` to use it. */
export function offlineArguments(code, scratch) {
  const profile = path.join(scratch, 'profile');
  writeFiles(profile, { 'User/settings.json': JSON.stringify(SETTINGS) });
  const builtIn = BUILT_IN.map((place) => path.join(fs.realpathSync(code), place)).find((folder) =>
    fs.existsSync(path.join(folder, 'xml/package.json')),
  );
  return [
    ...FLAGS,
    `--user-data-dir=${profile}`,
    `--extensions-dir=${path.join(scratch, 'extensions')}`,
    ...(builtIn ? [`--builtin-extensions-dir=${withoutCode(builtIn, path.join(scratch, 'built-in'))}`] : []),
  ];
}
