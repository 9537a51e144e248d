/** The build puts in the version from the manifest. */
declare const MANIFEST_VERSION: string;

export const VERSION = MANIFEST_VERSION;
