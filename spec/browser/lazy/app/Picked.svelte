<h1>Picked</h1>
