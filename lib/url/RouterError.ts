/** What went wrong. Codes are stable; messages may be reworded. */
export type RouterErrorCode =
  | 'invalid-route'
  | 'duplicate-route'
  | 'unknown-route'
  | 'missing-param'
  | 'invalid-param'
  | 'invalid-url'
  | 'url-too-long'
  | 'invalid-state'
  | 'invalid-option'
  | 'invalid-answer'
  | 'invalid-view'
  | 'redirect-loop'
  | 'denied'
  | 'no-router'
  | 'destroyed'
  | 'history-blocked'

/** A routing mistake or failure. Its message names the thing at fault and the remedy. */
export class RouterError extends Error {
  override name = 'RouterError'
  /** What went wrong, for code to branch on. */
  readonly code: RouterErrorCode

  constructor(code: RouterErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}
