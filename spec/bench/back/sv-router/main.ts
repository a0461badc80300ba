import { mount } from 'svelte'
import '../trips.js'
import App from './App.svelte'

mount(App, { target: document.querySelector('#app') })
