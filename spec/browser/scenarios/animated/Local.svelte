<script>
  import { outro } from './outro.js'

  const { props, params, urlQuery, data } = $props()
</script>

<div style="height: 4000px" out:outro>
  <h1>{[props.title, params.id, urlQuery.q, data].filter(Boolean).join(' ')}</h1>
</div>
