import {
  cpSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

/** Calls `work` with a temporary folder that finds this checkout's packages. */
export function inWorkspace(work) {
  const root = mkdtempSync(join(realpathSync(tmpdir()), 'switchyard-types-'))
  try {
    symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction')
    return work(root)
  } finally {
    rmSync(root, { recursive: true })
  }
}

/**
 * Gives `folder` a copy of the built kit. That keeps its `Register` from other folders, so that
 * many apps can be checked as one program.
 */
export function installKit(folder) {
  const { name, type, exports } = JSON.parse(readFileSync('package.json', 'utf8'))
  const home = join(folder, 'node_modules', name)
  cpSync('dist', join(home, 'dist'), { recursive: true, filter: (file) => !file.endsWith('.js') })
  // With no version, TypeScript does not take two copies for the same package.
  writeFileSync(join(home, 'package.json'), JSON.stringify({ name, type, exports }))
}
