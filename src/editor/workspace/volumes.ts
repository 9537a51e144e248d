// The file systems of the workspace, each with a file service that knows the settings.
import * as vscode from 'vscode';
import {
  type Contribution,
  type FileService,
  PROJECT_SETTINGS,
  type ServiceArguments,
  type ServiceResult,
  type SettingValues,
} from '../../files';
import { type Control, unlessCancelled } from '../shared/jobs';
import { settingsAt } from '../shared/settings';
import { type Service, serviceInHost, serviceInThread } from './services';
import { storeAt } from './store';

export const TO_THE_END: Control = { isVoid: () => false };

const contributedLanguages = (): Contribution[] =>
  vscode.extensions.all.flatMap(({ packageJSON }) => {
    const { isBuiltin, contributes } = packageJSON as {
      isBuiltin?: boolean;
      contributes?: { languages?: Contribution[] };
    };
    return isBuiltin ? [] : (contributes?.languages ?? []);
  });

/** VS Code gives values as proxies, which cannot go to a thread. */
const plain = <T>(value: T): T => (JSON.parse(JSON.stringify([value])) as [T])[0];

function settingValuesAt(uri: vscode.Uri): SettingValues {
  const configuration = vscode.workspace.getConfiguration(undefined, uri);
  return new Map(
    PROJECT_SETTINGS.map((name) => {
      const ids = [undefined, ...(configuration.inspect(name)?.languageIds ?? [])];
      return [name, new Map(ids.map((id) => [id, plain(settingsAt(uri)(name, id))]))];
    }),
  );
}

const keyOf = ({ scheme, authority }: vscode.Uri): string => `${scheme}://${authority}`;

export const pathOf = (folder: vscode.Uri): string => folder.path.replace(/(?<=[^:])\/$/, '');

/** The files that share a scheme and an authority. */
export class Volume {
  constructor(
    private readonly base: vscode.Uri,
    readonly service: Service,
  ) {
    this.configure();
  }

  holds = (uri: vscode.Uri): boolean => keyOf(uri) === keyOf(this.base);

  uriOf = (path: string): vscode.Uri => this.base.with({ path });

  /** Throws a CancellationError if the control becomes void. */
  ask<Name extends keyof FileService>(
    control: Control,
    name: Name,
    ...args: ServiceArguments<Name>
  ): Promise<ServiceResult<Name>> {
    return this.service.call(control, name, args) as Promise<ServiceResult<Name>>;
  }

  /** The caller disposes of their services. */
  helpersFor(count: number): Volume[] {
    return this.service.helpersFor(count).map((service) => new Volume(this.base, service));
  }

  /** Takes the settings and the workspace folders as they are now. */
  configure(): void {
    const folders = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri).filter(this.holds);
    void unlessCancelled(
      this.ask(TO_THE_END, 'configure', {
        folders: folders.map((uri): [string, SettingValues] => [pathOf(uri), settingValuesAt(uri)]),
        outside: settingValuesAt(this.uriOf('/')),
        contributed: plain(contributedLanguages()),
      }),
    );
  }
}

/** Dispose of it, to end its thread. */
export class Volumes implements vscode.Disposable {
  private readonly known = new Map<string, Volume>();

  /** `extension` is our own folder. */
  constructor(private readonly extension: vscode.Uri) {}

  of(uri: vscode.Uri): Volume {
    let volume = this.known.get(keyOf(uri));
    if (!volume) {
      const store = storeAt(uri);
      const inThread = keyOf(uri) === 'file://' ? serviceInThread(this.extension, store) : undefined;
      this.known.set(keyOf(uri), (volume = new Volume(uri, inThread ?? serviceInHost(store))));
    }
    return volume;
  }

  /** Reads where `source` is, and writes where `target` is. */
  between(source: vscode.Uri, target: vscode.Uri): Volume {
    if (keyOf(source) === keyOf(target)) return this.of(source);
    return new Volume(source, serviceInHost(storeAt(source, target)));
  }

  configure(): void {
    for (const volume of this.known.values()) volume.configure();
  }

  dispose(): void {
    for (const { service } of this.known.values()) service.dispose();
  }
}

/** Gives `work` volumes that last as long as it does. */
export type WithVolumes = <T>(work: (volumes: Volumes) => Promise<T>) => Promise<T>;
