export function init() {
  globalThis.serverButtons = [...document.querySelectorAll('button')]
}
