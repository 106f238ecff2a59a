export { default } from './[...path]/page.jsx'
