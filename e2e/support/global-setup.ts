export { ensureDisplay as default } from './display';
