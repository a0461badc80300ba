import { expect, test } from '../support/scenario.js'

const settle = () => new Promise((resolve) => setTimeout(resolve, 600))

/** A server that counts page loads, and lacks the lazy chunk until the load `healsAt`. */
async function deploy(serve, config, { healsAt = Infinity, answer = 404, basePath } = {}) {
  const server = { loads: 0 }
  function middleware(request, response, next) {
    if (request.headers.accept?.includes('text/html')) server.loads++
    if (!request.url.includes('/assets/Lazy') || server.loads >= healsAt) return next()
    response.writeHead(answer, { 'content-type': 'text/html', 'cache-control': 'no-store' })
    response.end('<p>Not here</p>')
  }
  return Object.assign(server, { url: (await serve('app', { config, basePath, middleware })).url })
}

/** Polls across reloads, during which the page cannot be asked. */
const eventually = (driver, read) => expect.poll(() => driver.evaluate(read).catch(() => undefined))
const title = () => document.title
const showsToast = () => !!document.querySelector('#toast').textContent

test.beforeEach(({ errors }) => {
  errors.allow(/Planned|404|MIME type|module/i)
})

test('uncaught errors and rejections are heard once each, until destroy', async ({
  driver,
  serve,
  errors,
}) => {
  await driver.goto((await serve('app')).url('/'))
  await driver.click('#throw')
  await driver.click('#reject')
  await eventually(driver, () => document.querySelector('#toast').textContent).toBe(
    'Planned rejection',
  )
  await driver.evaluate(() => window.recovery.destroy())
  await driver.click('#throw')
  await driver.click('#reject')
  await expect.poll(() => errors.seen.length).toBe(4)
  expect(await driver.evaluate(() => window.heard)).toEqual([
    'window: Planned throw',
    'promise: Planned rejection',
  ])
})

for (const [link, heading, mode, answer] of [
  ['lazy', 'Lazy', 'history', 404],
  ['lazy', 'Lazy', 'hash', 200],
  ['guarded', 'Guarded', 'history', 200],
  ['guarded', 'Guarded', 'hash', 404],
]) {
  test(`a chunk that gives ${answer} reloads once, to the ${link} page, in ${mode} mode`, async ({
    driver,
    serve,
  }) => {
    const server = await deploy(serve, { mode }, { healsAt: 2, answer, basePath: '/base' })
    await driver.goto(server.url('/'))
    await driver.click('#' + link)
    await eventually(driver, title).toBe(heading)
    await expect.poll(() => server.loads).toBe(2)
    await eventually(driver, () => window.router.current.isLoading || window.heard).toEqual([])
    expect(await driver.url()).toBe(server.url(`${mode === 'hash' ? '/#' : ''}/${link}?a=1#b`))

    await driver.back()
    await eventually(driver, title).toBe('Home')
  })
}

test('a reload that does not help is not tried again, however late', async ({ driver, serve }) => {
  const server = await deploy(serve, { recovery: { strategy: 'restart', restartWindow: 1 } })
  await driver.goto(server.url('/'))
  await driver.click('#lazy')
  await expect.poll(() => server.loads).toBe(2)
  await eventually(driver, showsToast).toBe(true)
  await settle()
  expect(server.loads).toBe(2)
})

test('an app that fails at each start is restarted maxRestarts times', async ({
  driver,
  serve,
}) => {
  const recovery = { strategy: 'restart', maxRestarts: 2 }
  const server = await deploy(serve, { recovery, failsAtStart: true })
  await driver.goto(server.url('/')).catch(() => {})
  await expect.poll(() => server.loads).toBe(3)
  await eventually(driver, showsToast).toBe(true)
  await settle()
  expect(server.loads).toBe(3)
})

for (const storage of ['blocked', 'forgetful']) {
  test(`with ${storage} storage nothing reloads, and the error shows`, async ({
    driver,
    serve,
  }) => {
    const server = await deploy(serve, { recovery: { strategy: 'restart' }, storage })
    await driver.goto(server.url('/'))
    await driver.click('#throw')
    await driver.click('#lazy')
    await eventually(driver, () => window.heard.length).toBe(2)
    await settle()
    expect([server.loads, await driver.evaluate(showsToast)]).toEqual([1, true])
  })
}
