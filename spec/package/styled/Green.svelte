<script>
  import './shared.css'
</script>

<h1>Green</h1>

<style>
  h1 {
    color: green;
  }
</style>
