import { createRouter } from 'sv-router'
import Post from './Post.svelte'
import User from './User.svelte'

export const { p, route } = createRouter({ '/user/:id': User, '/post/:id': Post })
