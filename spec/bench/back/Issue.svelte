<h1>Issue</h1>
