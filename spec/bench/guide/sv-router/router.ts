import { noop } from '@tanstack/svelte-query'
import { createRouter } from 'sv-router'
import Cities from './Cities.svelte'
import City from './City.svelte'
import { cityOptions, client } from './data.js'

export const { p, route } = createRouter({
  '/': Cities,
  '/cities': {
    '/:id': City,
    hooks: {
      onPreload: ({ pathname }) =>
        client.query(cityOptions(Number(pathname.split('/').at(-1)))).catch(noop),
    },
  },
})
