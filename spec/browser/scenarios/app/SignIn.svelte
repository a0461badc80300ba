<h1>Sign in</h1>
<!-- svelte-ignore a11y_autofocus -->
<input id="hidden" aria-label="Code" autofocus hidden />
<!-- svelte-ignore a11y_autofocus -->
<input id="name" aria-label="Name" autofocus />
