<h1>Plain</h1>
