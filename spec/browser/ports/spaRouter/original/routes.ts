import { wrap } from 'svelte-spa-router/wrap'
import { session } from '../session.js'
import File from './File.svelte'
import Issue from './Issue.svelte'
import Page from './Page.svelte'
import Recipe from './Recipe.svelte'

const page = (heading, options = {}) => wrap({ component: Page, props: { heading }, ...options })

export const routes = new Map([
  ['/', page('Kitchen')],
  ['/recipes', page('Recipes')],
  ['/recipes/:dish/:step?', Recipe],
  ['/recipes/toast', page('Hidden by the route above')],
  ['/files/*', File],
  [/^\/issues\/(\d+)/, Issue],
  ['/pantry', page('Pantry', { conditions: [() => session.user] })],
  ['/sign-in', page('Sign in')],
  ['*', wrap({ asyncComponent: () => import('./Page.svelte'), props: { heading: 'Lost' } })],
])
