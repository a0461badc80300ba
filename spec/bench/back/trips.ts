const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

const heading = () => document.querySelector('h1:not([inert] *)')?.textContent

/** The milliseconds from `act` until the heading reads `text`, with the page laid out at `top`. */
async function time(act, text, top) {
  for (let frames = 0; frames < 3; frames++) await nextFrame()
  const start = performance.now()
  act()
  // A message is the shortest wait there is, and so no contender has to wait for a frame.
  const { port1, port2 } = new MessageChannel()
  while (heading() !== text || !document.body.offsetHeight || Math.abs(scrollY - top) > 1) {
    if (performance.now() - start > 20_000) throw new Error(`"${text}" is not at ${top}`)
    await new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)))
  }
  return performance.now() - start
}

/** Goes to a row and comes back, `count` times. */
globalThis.timeTrips = async (count) => {
  const trips = []
  while (heading() !== 'List') await nextFrame()
  while (trips.length < count) {
    const link = document.querySelectorAll('a')[1000 + 100 * trips.length]
    link.scrollIntoView()
    link.focus()
    const top = scrollY
    const away = await time(() => link.click(), 'Issue', 0)
    trips.push({ away, back: await time(() => history.back(), 'List', top) })
  }
  return trips
}
