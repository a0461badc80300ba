export const shelf = [
  { id: 1, title: 'Walden', pages: 350, isRead: false },
  { id: 2, title: 'Emma', pages: 470, isRead: false },
  { id: 3, title: 'Candide', pages: 130, isRead: false },
]

export const byTitle = (a, b) => a.title.localeCompare(b.title)
