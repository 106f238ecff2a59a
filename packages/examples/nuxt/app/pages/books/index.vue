<template>
  <p><NuxtLink to="/books/1">Emma</NuxtLink></p>
  <p><NuxtLink to="/books/2">Pride &amp; &lt;Prejudice&gt;</NuxtLink></p>
  <p><NuxtLink to="/books/latest">The latest</NuxtLink></p>
  <p><NuxtLink to="/titles/1?from=list#top">An old link</NuxtLink></p>
  <p><NuxtLink to="/whats-new?from=list#top">What is new</NuxtLink></p>
</template>
