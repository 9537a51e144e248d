// The file layer on Node. The extension for the web must not import this.
export { type FileBytes, newSpool, openFile, spooled } from './bytes';
export { nodeHost } from './host';
export { writeFileJob } from './write';
