export default { title: 'Admin', visible: ({ context }) => context?.isAdmin === true }
