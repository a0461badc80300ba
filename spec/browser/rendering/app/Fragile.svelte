<script>
  throw new Error('Cannot draw')
</script>
