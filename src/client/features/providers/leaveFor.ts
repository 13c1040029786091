const PATIENCE_MS = 10_000;

/**
 * Sends the browser to a provider. Its button spins on while the page is being left, so this
 * settles only if the person is still here after a while, or comes back with the Back button.
 */
export const leaveFor = (url: string): Promise<unknown> =>
  new Promise((resolve) => {
    addEventListener('pageshow', resolve, { once: true });
    setTimeout(resolve, PATIENCE_MS);
    location.assign(url);
  });
