export function load({ url }) {
  const user = url.searchParams.get('user')
  // Ids differ between users, so that rows which leak are not overwritten.
  const todo = (verb, done) => ({ id: `${user}-${verb}`, text: `${user} ${verb}`, done })
  return { todos: [todo('reads', false), todo('sleeps', true), todo('writes', false)] }
}
