<p>Loaded late</p>

<style>
  p {
    color: rgb(0, 128, 0);
  }
</style>
