export { _errno } from './errno';
