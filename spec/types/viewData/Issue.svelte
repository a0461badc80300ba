<script lang="ts">
  const { data }: { data: { title: string; status: 'open' | 'closed'; due?: Date } } = $props()
</script>

<h1>{data.title} ({data.status})</h1>
