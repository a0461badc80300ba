<h1>Loading</h1>
