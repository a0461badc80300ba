<script>
  const { city } = $props()
</script>

<h1>{city.name}</h1>
<p>{city.population} people, at {city.latitude}, {city.longitude}</p>
