<script>
const { data } = $props()
</script>

<h1>{data.book.name}</h1>
