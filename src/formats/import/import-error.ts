/** Why a file cannot be imported, in words for the user. */
export class ImportError extends Error {
  constructor(
    message: string,
    /** The line at fault, from 1. */
    readonly line?: number,
  ) {
    super(message);
  }
}

/** A library's reason for failing, as part of one of our sentences. */
export const reasonOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).split('\n')[0].replace(/[.:\s]+$/, '');
