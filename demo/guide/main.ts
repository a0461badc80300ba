import '../shared/styles/theme.css'
import '../shared/styles/base.css'
import './guide.css'
import { mount } from 'svelte'
import App from './App.svelte'

mount(App, { target: document.getElementById('app')! })
