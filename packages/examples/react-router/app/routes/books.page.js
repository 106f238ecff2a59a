export default { title: 'Books' }
