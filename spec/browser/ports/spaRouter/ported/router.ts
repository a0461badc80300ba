import { HashHistory, pathRoutes, Router } from 'svelte-switchyard'
import { session } from '../session.js'
import File from './File.svelte'
import Issue from './Issue.svelte'
import Page from './Page.svelte'
import Recipe from './Recipe.svelte'

const page = (heading, options = {}) => ({ component: Page, props: { heading }, ...options })

export const router = new Router({
  history: new HashHistory(),
  routes: {
    ...pathRoutes({
      '/': page('Kitchen'),
      '/recipes': page('Recipes'),
      '/recipes/:dish/:step?': Recipe,
      '/files/*': File,
      '/pantry': page('Pantry', { guard: [() => Boolean(session.user) || '/sign-in'] }),
      '/sign-in': page('Sign in'),
      '*': { lazyComponent: () => import('./Page.svelte'), props: { heading: 'Lost' } },
    }),
    issue: { path: /^\/issues\/(?<number>\d+).*/, component: Issue },
  },
})
