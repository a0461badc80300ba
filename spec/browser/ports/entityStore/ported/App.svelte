<script>
  import { EntityStore, Store } from 'svelte-switchyard'
  import { byTitle, shelf } from '../books.js'

  const books = new EntityStore((book) => book.id, shelf)
  const titles = (rows) => rows.map(({ title }) => title).join(' ')

  const chosenId = Number(new URLSearchParams(location.search).get('book'))
  const chosen = books.get(chosenId)
  const unread = books.get((book) => !book.isRead, { sort: byTitle })

  const maxPages = new Store(200)
  const short = books.query(() => {
    const limit = maxPages.get()
    return { where: (book) => book.pages <= limit }
  })

  function finish(id) {
    const read = (book) => ({ ...book, isRead: true })
    if (id) books.update(read, id)
    else books.update(read)
  }

  function buy() {
    maxPages.set(400)
    books.set({ id: 4, title: 'Beloved', pages: 320, isRead: false })
  }
</script>

<button onclick={() => finish(chosenId)}>Finish it</button>
<button onclick={() => finish()}>Finish all</button>
<button onclick={buy}>Buy</button>
<button onclick={() => books.remove(chosenId)}>Give it away</button>

<p>{$books.length} books</p>
<p>Chosen: {$chosen?.title ?? 'none'}</p>
<p>Unread: {titles($unread)}</p>
<p>Short: {titles($short)}</p>
