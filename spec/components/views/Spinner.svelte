<p>spinner</p>
