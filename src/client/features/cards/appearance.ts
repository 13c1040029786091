import type { Appearance } from '@stripe/stripe-js';

/** Stripe's frame cannot see the page's styles, so it is told the theme's plain values. */
export function appearanceOf(isDark: boolean): Appearance {
  const styles = getComputedStyle(document.body);
  const value = (name: string): string => styles.getPropertyValue(name).trim();
  return {
    theme: isDark ? 'night' : 'stripe',
    variables: {
      colorPrimary: value(isDark ? '--bs-body-color' : '--accent'),
      colorBackground: value('--surface'),
      colorText: value('--bs-body-color'),
      borderRadius: value('--bs-border-radius'),
      fontFamily: styles.fontFamily,
    },
    rules: { '.Input': { borderColor: value('--field-border'), boxShadow: 'none' } },
  };
}
