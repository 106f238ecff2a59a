<script setup>
const nav = useState('nav')
useHead({ title: () => nav.value.title })
</script>

<template>
  <nav aria-label="Main">
    <NuxtLink v-for="item in nav.menu" :key="item.href" :to="item.href" :class="{ active: item.active }">
      {{ item.label }}
    </NuxtLink>
  </nav>
  <nav aria-label="Breadcrumb">
    <ol>
      <li v-for="({ label, href }, index) in nav.breadcrumbs" :key="index">
        <NuxtLink v-if="href" :to="href">{{ label }}</NuxtLink>
        <span v-else :aria-current="index === nav.breadcrumbs.length - 1 ? 'page' : undefined">{{ label }}</span>
      </li>
    </ol>
  </nav>
  <NuxtPage />
</template>
