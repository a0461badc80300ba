import { HashHistory, Router } from 'svelte-switchyard'
import Home from './Home.svelte'
import NotFound from './NotFound.svelte'
import Post from './Post.svelte'
import { posts } from './posts.js'

export const router = new Router({
  history: new HashHistory(),
  routes: {
    home: { path: '/', component: Home, title: 'Yard Notes' },
    post: {
      path: '/posts/:slug',
      component: Post,
      load: ({ params }) => {
        const post = posts.peek(params.slug)
        return post ? { data: post } : { component: NotFound }
      },
      title: ({ params }) => posts.peek(params.slug)?.title ?? 'Not found',
    },
    missing: { path: '*', component: NotFound, title: 'Not found' },
  },
})

declare module 'svelte-switchyard' {
  interface Register {
    router: typeof router
  }
}
