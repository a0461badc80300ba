<script>
  import './shared.css'
</script>

<h1>Sibling</h1>
