<script setup>
// Nuxt leaves a URL without a route to the browser. With this one, a click on the former URL loads no new page.
definePageMeta({ alias: '/whats-new' })
</script>

<template>
  <h1>News</h1>
</template>
