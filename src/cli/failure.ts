/** Ends the command with a message, and with the exit code for "could not do what was asked". */
export class Failure extends Error {}

export const [CLEAN, FINDINGS, FAILED] = [0, 1, 2];
