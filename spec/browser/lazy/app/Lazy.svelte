<h1>Lazy</h1>
