/** The element that a URL's hash names. */
export function findAnchor(document: Document, hash: string): HTMLElement | undefined {
  if (!hash) return undefined
  const named = () => [...document.getElementsByName(hash)].find(({ tagName }) => tagName === 'A')
  return document.getElementById(hash) ?? named()
}
