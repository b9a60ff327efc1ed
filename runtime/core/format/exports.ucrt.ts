export { _snprintf_s as vsnprintf_s } from './members/buffers/exports';
