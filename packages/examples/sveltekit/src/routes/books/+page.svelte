<script>
const { data } = $props()
</script>

<ul>
  {#each data.links as { label, href }}
    <li><a {href}>{label}</a></li>
  {/each}
</ul>
