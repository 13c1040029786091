/** @public @deprecated These have moved, so that features can import them. */
export { lazyPage, type Page } from '../shared/manifest/page.tsx';
