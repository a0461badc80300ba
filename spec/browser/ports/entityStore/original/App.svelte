<script>
  import { entityStore } from 'svelte-entity-store'
  import { byTitle, shelf } from '../books.js'

  const books = entityStore((book) => book.id, shelf)
  const titles = (rows) => rows.map(({ title }) => title).join(' ')

  const chosenId = new URLSearchParams(location.search).get('book')
  const chosen = books.get(chosenId)
  const unread = books.get((book) => !book.isRead)

  let maxPages = 200
  const short = books.get((book) => book.pages <= maxPages)

  function finish(id) {
    books.update((book) => {
      book.isRead = true
      return book
    }, id)
  }

  function buy() {
    maxPages = 400
    books.set({ id: 4, title: 'Beloved', pages: 320, isRead: false })
  }
</script>

<button onclick={() => finish(chosenId)}>Finish it</button>
<button onclick={() => finish()}>Finish all</button>
<button onclick={buy}>Buy</button>
<button onclick={() => books.remove(chosenId)}>Give it away</button>

<p>{$books.allIds.length} books</p>
<p>Chosen: {$chosen?.title ?? 'none'}</p>
<p>Unread: {titles($unread.sort(byTitle))}</p>
<p>Short: {titles($short)}</p>
