<script lang="ts">
  import { RouteLink, type ViewProps } from 'svelte-switchyard'
  import { router } from './inference.js'

  // With no router in `Register`, a view's props and a link from context are unchecked.
  const { params }: ViewProps<'anything'> = $props()
</script>

<RouteLink to="anything" params={{ id: params.id }}>Unchecked</RouteLink>

<RouteLink {router} to="user" params={{ uid: 1 }}>Checked against the router given</RouteLink>
<!-- @expect-error -->
<RouteLink {router} to="nowhere">No such route</RouteLink>
<!-- @expect-error params -->
<RouteLink {router} to="user">No params</RouteLink>
