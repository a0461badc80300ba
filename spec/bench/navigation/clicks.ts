const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

/** Resolves once the heading reads `text` and the link is marked, with the page laid out. */
function rendered(text, anchor) {
  return new Promise((resolve, reject) => {
    setTimeout(reject, 5000, new Error(`"${text}" never showed`))
    const observer = new MutationObserver(() => {
      if (document.querySelector('h1')?.textContent !== text) return
      if (!anchor.classList.contains('active')) return
      observer.disconnect()
      resolve(document.body.offsetHeight)
    })
    const everything = { subtree: true, childList: true, characterData: true, attributes: true }
    observer.observe(document.body, everything)
  })
}

/** Even links lead to one view and odd ones to the other, so that each click swaps the view. */
export const links = Array.from({ length: fixture.links }, (_, id) => ({
  id,
  kind: id % 2 ? 'post' : 'user',
}))

let clicks = 0

/** Clicks `count` links in turn, and gives the milliseconds from each click to its view. */
globalThis.timeClicks = async (count) => {
  const times = []
  while (times.length < count) {
    const { id, kind } = links[(++clicks * 7) % links.length]
    const anchor = document.querySelectorAll('nav a')[id]
    // Pressing the button focuses a link, well before letting go of it clicks.
    anchor.focus({ preventScroll: true })
    await nextFrame()
    const done = rendered(`${kind} ${id}`, anchor)
    const start = performance.now()
    anchor.click()
    await done
    times.push(performance.now() - start)

    const isRight =
      location.href.endsWith(`/${kind}/${id}`) && document.querySelectorAll('.active').length === 1
    if (!isRight) throw new Error(`The address or the active link is wrong at ${location.href}`)
  }
  return times
}
