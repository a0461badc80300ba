import { join } from 'node:path'
import { expect, root, test } from './test.js'

// vitest serves no set-up file from above its root, so this app lies right beside the packages.
test('a view renders alone under vitest, with routerContext', ({ viteTools: app }) => {
  app.copy(join(root, 'spec/package/alone'))
  app.run('npx', 'vitest', 'run', '--reporter=default', '--reporter=json', '--outputFile=out.json')
  expect(JSON.parse(app.read('out.json'))).toMatchObject({ success: true, numPassedTests: 1 })
})
