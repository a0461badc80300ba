<p>Loading</p>
