/**
 * The error that the directives throw when a template uses them wrongly.
 * @example if (error instanceof FormException) console.error(error.message);
 */
export class FormException extends Error {
  constructor(msg: string) {
    super(msg);
  }
}
