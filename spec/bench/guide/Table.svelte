<script>
  const { rows, link, onchange } = $props()
</script>

<table>
  <tbody>
    {#each rows as city (city.id)}
      <tr>
        <th>{@render link(city)}</th>
        <td>{city.population}</td>
        <td>
          <button
            aria-pressed={city.isFavourite}
            onclick={() => onchange(city.id, { isFavourite: !city.isFavourite })}
          >
            Favourite
          </button>
        </td>
      </tr>
    {/each}
  </tbody>
</table>
