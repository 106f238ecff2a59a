<script setup>
const nav = useState('nav')
if (!nav.value.known) throw createError({ status: 404, fatal: true })
</script>

<template>
  <h1>{{ nav.title }}</h1>
</template>
