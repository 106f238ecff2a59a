export * from './adapters/react-router.js'
export * from './routes/react-router.js'
