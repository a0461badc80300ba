<script lang="ts">
  import { Viewport, type ViewProps } from 'svelte-switchyard'
  import { typeOf } from '../expect.js'

  const { router, params, data }: ViewProps<'user'> = $props()

  function check() {
    typeOf(params).is<{ uid: string }>(true)
    typeOf(data).is<{ nick: string }>(true)
    router.push('album', { ...params, aid: 1 })
    // @ts-expect-error no such route
    router.push('nowhere')
  }
</script>

<button onclick={check}>{data.nick}</button>
<!-- @expect-error aid -->
<p>{params.aid}</p>
<Viewport />
