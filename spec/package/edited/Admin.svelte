<h1>Admin</h1>
