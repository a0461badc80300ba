import { findProgram } from './findProgram.js'

/** Playwright's launch options for the Firefox ESR that FIREFOX_PATH names, or that is installed. */
export function firefoxOptions() {
  const executablePath = findProgram('FIREFOX_PATH', ['firefox-esr', 'firefox'])
  if (!executablePath) {
    throw new Error('No Firefox was found. Install firefox-esr, or name one in FIREFOX_PATH.')
  }
  return {
    channel: 'moz-firefox',
    executablePath,
    firefoxUserPrefs: {
      // Specs use numeric addresses, so this stops only the browser's own background requests.
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'dom.push.connection.enabled': false,
      'general.smoothScroll': false,
    },
  }
}
