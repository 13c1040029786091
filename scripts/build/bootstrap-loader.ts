/** Marks where Bootstrap ends in the built stylesheet, so that only its rules are trimmed. */
export const END_OF_BOOTSTRAP = '/* End of Bootstrap. */';

const DARK = '[data-bs-theme=dark]';

/** Bootstrap's dark theme needs an attribute. This repeats its rules for a system in dark mode. */
const followSystemTheme = (css: string): string =>
  css.replace(
    /(?<=[{}])\[data-bs-theme=dark][^{}]*{[^{}]*}/g,
    (rule) => `${rule}@media (prefers-color-scheme:dark){${rule.replaceAll(DARK, ':root')}}`,
  );

/** Prepares the whole of Bootstrap, in the same way for development and production. */
export default function bootstrapLoader(css: string): string {
  return followSystemTheme(css).replace(/\/\*# sourceMappingURL.*/, '') + END_OF_BOOTSTRAP;
}
