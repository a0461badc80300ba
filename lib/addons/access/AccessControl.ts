import type { Readable } from 'svelte/store'
import { Computed, ReadableStore, tracked } from '../../reactive/index.js'
import type { PendingNavigation } from '../../router/index.js'
import { RouterError } from '../../url/index.js'
import { assertOption, describe, isRecord } from '../shared/checks.js'

/** Permissions to hold: at least one of `any`, and every one of `all`. */
export interface AccessRequirement<Permission = string> {
  any?: readonly Permission[]
  all?: readonly Permission[]
}

/** Not typed through `Register`, which would be circular inside a router's own options. */
type SomeTarget = string | { name: string }

/** A store of the permissions that the user holds. It guards the interface, never the data. */
export class AccessControl<User = unknown, Permission = string> extends ReadableStore<
  ReadonlySet<Permission>
> {
  readonly #user: Computed<User>

  /** `granted` lists a user's permissions. It is called for the store's "nobody" too. */
  constructor(
    userStore: Readable<User>,
    granted: (user: User) => Iterable<Permission> | null | undefined,
  ) {
    assertOption(
      typeof userStore?.subscribe === 'function' && typeof granted === 'function',
      'An AccessControl needs a store of the user, and a function that lists their permissions.',
    )
    const user = tracked(userStore)
    const permissions = new Computed(() => permissionsIn(granted(user.get())))
    super(permissions)
    this.#user = user
  }

  /** Whether the user meets `requirement`. A tracked read. */
  has(requirement: AccessRequirement<Permission>): boolean {
    assertRequirement(requirement)
    return this.check(requirement, this.#user.get()) === true
  }

  /** A route's `guard`. It refuses a user who falls short, or sends them to `deniedTarget`. */
  require(requirement: AccessRequirement<Permission>): () => boolean
  require<const Target extends SomeTarget>(
    requirement: AccessRequirement<Permission>,
    deniedTarget: Target | ((navigation: PendingNavigation) => Target),
  ): (navigation: PendingNavigation) => boolean | NoInfer<Target>
  require(
    requirement: AccessRequirement<Permission>,
    deniedTarget?: SomeTarget | ((navigation: PendingNavigation) => SomeTarget),
  ): (navigation: PendingNavigation) => boolean | SomeTarget {
    assertRequirement(requirement)
    return (navigation) => {
      if (this.has(requirement)) return true
      const target = typeof deniedTarget === 'function' ? deniedTarget(navigation) : deniedTarget
      return (target as unknown) !== true && (target ?? false)
    }
  }

  /** Decides for `has` and for the guards. Only `true` allows. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- overrides are given the user
  protected check({ any, all }: AccessRequirement<Permission>, user: User): boolean {
    const held = this.current
    const isHeld = (permission: Permission) => held.has(permission)
    return (!any || any.some(isHeld)) && (!all || all.every(isHeld))
  }
}

/** A misspelled requirement would ask for nothing, and so let everyone in. */
function assertRequirement(requirement: AccessRequirement<unknown>): void {
  const isList = ([key, list]: [string, unknown]) =>
    (key === 'any' || key === 'all') && (list === undefined || Array.isArray(list))
  if (!isRecord(requirement) || !Object.entries(requirement).every(isList)) {
    throw new RouterError(
      'invalid-option',
      `${describe(requirement)} is not a requirement. Give { any: [...] }, { all: [...] } or both.`,
    )
  }
  // A misspelled constant would be met by `[user?.role]`, for those who are signed out.
  assertOption(
    ![...(requirement.any ?? []), ...(requirement.all ?? [])].includes(undefined),
    'A requirement lists undefined as a permission. Check the name of each constant in it.',
  )
}

function permissionsIn<Permission>(list: Iterable<Permission> | null | undefined): Set<Permission> {
  if (!list) return new Set()
  // Text is iterable, but a role of "admin" is not five permissions.
  if (typeof list === 'string') return new Set([list as Permission])
  assertOption(
    Symbol.iterator in Object(list),
    "An AccessControl's function must return a list of permissions, at once. If they are fetched, keep them in the user's store.",
  )
  return new Set(list)
}
