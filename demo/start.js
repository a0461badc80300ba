import { serveDemos } from './serveDemos.js'

const DEFAULT_PORT = 5000

async function start(setting) {
  try {
    return await serveDemos(Number(setting || DEFAULT_PORT))
  } catch (error) {
    if (!setting && error.code === 'EADDRINUSE') return serveDemos(0)
    const cause = error.code === 'EADDRINUSE' ? 'it is in use' : error.message
    console.error(`Cannot serve on port ${setting || DEFAULT_PORT}: ${cause}`)
    console.error('Set PORT to another number, or to 0 for any free port.')
    process.exit(1)
  }
}

const { origin } = await start(process.env.PORT)
console.log(`The demos are at ${origin}/`)
