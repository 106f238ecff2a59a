// The `file` format is the harder one: Astro then calls the page /books "/books.html".
export default { output: 'static', outDir: 'static', build: { format: 'file' } }
