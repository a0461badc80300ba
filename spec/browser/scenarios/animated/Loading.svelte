<script>
  import { outro } from './outro.js'
</script>

<h1 out:outro>Loading</h1>
