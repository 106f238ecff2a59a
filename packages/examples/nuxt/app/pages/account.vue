<template>
  <h1>Account</h1>
</template>
