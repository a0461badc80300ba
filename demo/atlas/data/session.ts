import { AccessControl, PersistedStore } from 'svelte-switchyard'

type Role = 'visitor' | 'editor'

/** A pretend sign-in, shared by all tabs. A real app's server must check each request as well. */
export const role = new PersistedStore<Role>('atlas-role', 'visitor')

export const access = new AccessControl(role, (role) => (role === 'editor' ? ['edit'] : []))
