import Bowser from 'bowser';

/**
 * Returns only known browser names, so a forged User-Agent cannot put text into a page or a mail.
 */
export function describeBrowser(userAgent: string): { browser: string; mobile: boolean } {
  const { browser, os, platform } = Bowser.parse(userAgent || '?');
  const name = Object.values(Bowser.BROWSER_MAP).find((known) => known === browser.name);
  return {
    browser: [name ?? 'Unknown browser', os.name].filter(Boolean).join(' on '),
    mobile: platform.type === 'mobile' || platform.type === 'tablet',
  };
}
