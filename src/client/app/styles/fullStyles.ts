/** webpack calls this for each chunk of an `import()`, and lets the app replace it. */
declare let __webpack_chunk_load__: (id: string | number) => Promise<unknown>;

function replaceStylesheet(old: HTMLLinkElement, href: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
    link.onload = () => resolve(old.remove());
    link.onerror = () => {
      link.remove();
      reject(new Error(`Loading the stylesheet ${href} failed.`));
    };
    // In the same place, it stays ahead of the chunks' own stylesheets in the cascade.
    old.after(link);
  });
}

/**
 * A pre-rendered page starts with a trimmed stylesheet. This makes every `import()` that it does not
 * cover wait for the full one, and fail if that cannot be loaded. On other pages it does nothing.
 */
export function loadFullStylesWithChunks(): void {
  const trimmed = document.querySelector<HTMLLinkElement>('link[data-full]');
  if (!trimmed) return;
  const { full = '', chunks = '' } = trimmed.dataset;

  let loading: Promise<void> | undefined;
  const loadFull = (): Promise<void> =>
    (loading ??= replaceStylesheet(trimmed, new URL(full, trimmed.href).href).catch((error) => {
      // The next import tries again.
      loading = undefined;
      throw error;
    }));

  const loadChunk = __webpack_chunk_load__;
  __webpack_chunk_load__ = (id) =>
    Promise.all([loadChunk(id), chunks.split(' ').includes(String(id)) || loadFull()]);
}
