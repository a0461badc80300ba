<script lang="ts">
  import { serverRefuses } from '../data/server.js'
</script>

<label class="muted">
  <input type="checkbox" bind:checked={$serverRefuses} />
  Make the server refuse changes, to see a rollback
</label>

<style>
  label {
    display: flex;
    gap: 0.6rem;
    align-items: center;
  }

  input {
    flex: none;
    width: 1.1rem;
    height: 1.1rem;
    margin: 0;
  }
</style>
