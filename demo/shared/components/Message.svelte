<!-- @component A page that has one thing to say, and some actions. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import Icon, { type IconName } from './Icon.svelte'

  interface Props {
    icon: IconName
    title: string
    text: string
    children: Snippet
  }

  const { icon, title, text, children }: Props = $props()
</script>

<section>
  <span><Icon name={icon} size={30} /></span>
  <h1>{title}</h1>
  <p>{text}</p>
  <div class="actions">{@render children()}</div>
</section>

<style>
  section {
    display: grid;
    gap: 0.9rem;
    justify-items: center;
    max-width: 30rem;
    margin: 12vh auto 0;
    text-align: center;
  }

  span {
    display: grid;
    padding: 1rem;
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }

  p {
    color: var(--muted);
    overflow-wrap: anywhere;
  }

  .actions {
    justify-content: center;
    margin-top: 0.5rem;
  }
</style>
