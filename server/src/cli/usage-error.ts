/** Bad input from whoever ran the command: one line on stderr, and exit code 2. */
export class UsageError extends Error {}
