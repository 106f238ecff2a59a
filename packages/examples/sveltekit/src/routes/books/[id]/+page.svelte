<script>
const { data } = $props()
</script>

<h1>{data.nav.title}</h1>
