<script lang="ts">
  import type { ViewProps } from 'svelte-switchyard'
  import { typeOf } from '../expect.js'
  import { router } from './router.js'

  const { params, data }: ViewProps<'album'> = $props()

  function check(home: ViewProps<'home'>) {
    typeOf(params).is<{ uid: string; aid: string }>(true)
    typeOf(data).is<number[]>(true)
    typeOf(home.props.nav).is<'Home'>(true)
    typeOf(home.data).is<undefined>(true)
    router.push('user', { uid: params.uid })
  }
</script>

<p>{check.name}</p>
