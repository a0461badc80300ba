<script lang="ts">
  import { RouteLink } from 'svelte-switchyard'
  import Message from '../../shared/components/Message.svelte'
</script>

<Message icon="pin" title="Page not found" text="No city or page has this address.">
  <RouteLink class="button primary" to="cities">Search cities</RouteLink>
</Message>
