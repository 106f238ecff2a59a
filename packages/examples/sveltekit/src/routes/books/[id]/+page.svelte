<script>
const { data } = $props()
</script>

<h1>{data.book.name}</h1>
<a href="1">The first book</a>
