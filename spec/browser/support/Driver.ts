export type Modifier = 'Alt' | 'Control' | 'Meta' | 'Shift'

export interface ClickOptions {
  /** In WebKit, only the left one can be clicked. */
  button?: 'left' | 'middle' | 'right'
  modifiers?: Modifier[]
}

export interface Point {
  x: number
  y: number
}

export const viewport = { width: 1280, height: 720 }

/**
 * One tab, as a user works it, in any engine. All input is trusted. Selectors are CSS: an action
 * waits for the first match, and scrolls only if that is out of view. Nothing waits for what an
 * action sets off, so assert with `expect.poll`.
 */
export interface Driver {
  readonly version: string
  /** Opens an address and waits for the page to load. */
  goto(url: string): Promise<void>
  /** Runs a function in the page, awaiting its result. Both argument and result must be JSON. */
  evaluate<Result, Argument>(
    run: (argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>>
  click(selector: string, options?: ClickOptions): Promise<void>
  hover(selector: string): Promise<void>
  /** Presses the left button at one point of the window, and releases it at another, or the same. */
  drag(from: Point, to: Point): Promise<void>
  /** Types into whatever has the focus. */
  type(text: string): Promise<void>
  /** Presses a key or a chord, such as 'Enter' or 'Shift+Tab'. */
  press(keys: string): Promise<void>
  /** Turns the wheel with the pointer in the middle of the window. */
  wheel(deltaY: number): Promise<void>
  back(): Promise<void>
  forward(): Promise<void>
  reload(): Promise<void>
  url(): Promise<string>
  /** How many tabs and windows this test has open, its own included. */
  windowCount(): Promise<number>
  closeOtherWindows(): Promise<void>
}
