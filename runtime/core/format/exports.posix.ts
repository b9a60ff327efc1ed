export { snprintf_s as vsnprintf_s } from './exports';
