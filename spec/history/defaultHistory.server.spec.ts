import { LocationStore, Router } from 'svelte-switchyard/core'

afterEach(() => delete globalThis.window)

it.each([{}, { location: {} }, { location: { protocol: '', host: '', pathname: '' } }])(
  'the window %j, which has no usable address, is refused with the remedy',
  (window) => {
    const error = expect.objectContaining({
      code: 'invalid-option',
      message: expect.stringContaining('MemoryHistory'),
      cause: expect.anything(),
    })
    globalThis.window = window
    expect(() => new Router({ routes: {} })).toThrow(error)
    expect(() => new LocationStore()).toThrow(error)
  },
)
