import Bowser from 'bowser';

/** Names only what is recognised, so a made-up User-Agent puts no words into a page or a mail. */
export function describeBrowser(userAgent: string): { browser: string; mobile: boolean } {
  const { browser, os, platform } = Bowser.parse(userAgent || '?');
  const name = Object.values(Bowser.BROWSER_MAP).find((known) => known === browser.name);
  return {
    browser: [name ?? 'Unknown browser', os.name].filter(Boolean).join(' on '),
    mobile: platform.type === 'mobile' || platform.type === 'tablet',
  };
}
