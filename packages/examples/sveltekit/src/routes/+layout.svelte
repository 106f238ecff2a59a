<script>
const { data, children } = $props()
</script>

<svelte:head><title>{data.nav.title}</title></svelte:head>

<nav aria-label="Breadcrumb">
  <ol>
    {#each data.nav.breadcrumbs as { label, href }, index}
      {@const current = index === data.nav.breadcrumbs.length - 1 ? 'page' : undefined}
      <li>{#if href}<a {href}>{label}</a>{:else}<span aria-current={current}>{label}</span>{/if}</li>
    {/each}
  </ol>
</nav>
{@render children()}
