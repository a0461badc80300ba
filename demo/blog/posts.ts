import { EntityStore } from 'svelte-switchyard'

export interface Post {
  slug: string
  title: string
  date: string
  text: string
}

export const posts = new EntityStore<Post>(
  (post) => post.slug,
  [
    {
      slug: 'what-a-switchyard-does',
      title: 'What a switchyard does',
      date: '2026-03-02',
      text: 'Trains come in, are taken apart, and leave as new trains, each bound for one place.',
    },
    {
      slug: 'over-the-hump',
      title: 'Over the hump',
      date: '2026-04-13',
      text: 'Wagons are pushed over a low hill and roll down alone, each into its own track.',
    },
    {
      slug: 'points-and-frogs',
      title: 'Points and frogs',
      date: '2026-05-25',
      text: 'The points choose a track for the wheel, and the frog lets it cross the other rail.',
    },
  ],
)
