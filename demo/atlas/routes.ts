import { defineRoutes } from 'svelte-switchyard'
import { cities } from './data/cities.js'
import { findCountry } from './data/countries.js'
import { editorsOnly, visitorsOnly } from './guards.js'
import { cityCrumbs, cityTitle, countryCrumbs, countryTitle, NOT_FOUND } from './labels.js'
import Cities from './views/Cities.svelte'
import Countries from './views/Countries.svelte'
import Country from './views/country/Country.svelte'
import CountryCities from './views/country/CountryCities.svelte'
import CountryExtremes from './views/country/CountryExtremes.svelte'
import CountryMap from './views/country/CountryMap.svelte'
import CountrySizes from './views/country/CountrySizes.svelte'
import Edits from './views/Edits.svelte'
import NotFound from './views/NotFound.svelte'
import PageFailed from './views/PageFailed.svelte'
import PageLoading from './views/PageLoading.svelte'
import SignIn from './views/SignIn.svelte'
import Trip from './views/Trip.svelte'

export const routes = defineRoutes({
  cities: { path: ['/', '/cities'], component: Cities, title: 'Cities' },

  city: {
    path: '/cities/:id(\\d+)',
    lazyComponent: {
      component: () => import('./views/City.svelte'),
      loading: PageLoading,
      fallback: PageFailed,
    },
    load: ({ params }) => {
      const city = cities.peek(Number(params.id))
      if (!city) return { component: NotFound }
      return { data: { city, nearbyIds: cities.nearest(city, 8) } }
    },
    title: ({ params }) => cityTitle(params.id),
    breadcrumb: ({ params }) => cityCrumbs(params.id),
  },

  editCity: {
    path: '/cities/:id(\\d+)/edit',
    guard: editorsOnly,
    // With no loading view, the old page stays up under the progress bar.
    lazyComponent: { component: () => import('./views/EditCity.svelte'), fallback: PageFailed },
    load: ({ params }) => {
      const city = cities.peek(Number(params.id))
      return city ? { data: city } : { component: NotFound }
    },
    // The form starts afresh for another city.
    remount: true,
    title: ({ params }) => cityTitle(params.id, 'Edit'),
    breadcrumb: ({ params }) => cityCrumbs(params.id, 'Edit'),
  },

  countries: { path: '/countries', component: Countries, title: 'Countries' },

  country: {
    path: '/countries/:code',
    component: Country,
    load: ({ params }) => {
      const country = findCountry(params.code)
      return country ? { data: country } : { component: NotFound }
    },
    breadcrumb: ({ params }) => countryCrumbs(params.code),
    children: {
      countryCities: {
        path: '',
        component: CountryCities,
        components: { side: CountryMap },
        title: ({ params }) => countryTitle(params.code, 'Cities'),
      },
      countrySizes: {
        path: 'sizes',
        component: CountrySizes,
        components: { side: CountryExtremes },
        title: ({ params }) => countryTitle(params.code, 'City sizes'),
      },
    },
  },

  trip: { path: '/trip', component: Trip, title: 'Your trip' },
  edits: { path: '/edits', component: Edits, guard: editorsOnly, title: 'Your edits' },
  signIn: { path: '/sign-in', component: SignIn, guard: visitorsOnly, title: 'Sign in' },
  notFound: { path: '/404', component: NotFound, title: NOT_FOUND },
})
