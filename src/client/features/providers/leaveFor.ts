const PATIENCE_MS = 10_000;

/**
 * Sends the browser to a provider. The promise stays pending, so that the button keeps spinning
 * while the page unloads. It resolves if the user is still here after ten seconds, or comes back
 * with the Back button.
 */
export const leaveFor = (url: string): Promise<unknown> =>
  new Promise((resolve) => {
    addEventListener('pageshow', resolve, { once: true });
    setTimeout(resolve, PATIENCE_MS);
    location.assign(url);
  });
