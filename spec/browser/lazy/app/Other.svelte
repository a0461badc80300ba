<h1>Other</h1>
