<script module>
  export const pattern = '/users/:id'
  export const load = ({ params }) => ({ data: params.id.toUpperCase() })
  export const guard = ({ pendingRoute }) => pendingRoute.params.id !== 'root'
  export const title = ({ data }) => data
  export const unrelated = 1
</script>

<script>
  const { data } = $props()
</script>

<h1>{data}</h1>
