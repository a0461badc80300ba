export const session: { user?: { name: string } } = {}
