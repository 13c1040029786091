/**
 * Focuses a dialog's first field. If there is none, it focuses "Cancel", and never the confirm
 * button. It chooses again when the content changes, as it does once the server has said what proof
 * it needs. Returns a function that stops it.
 */
export function keepFocus(body: HTMLElement): () => void {
  let chosen: HTMLElement | null = null;
  let focused: Element | null = null;

  function focusFirst(): void {
    chosen = body.querySelector<HTMLElement>('input, select, textarea, button');
    chosen?.focus();
  }
  function remember(): void {
    focused = document.activeElement;
  }
  const observer = new MutationObserver(() => {
    const { activeElement } = document;
    const isLost = activeElement === document.body && !focused?.isConnected;
    const isParked = activeElement === chosen && chosen instanceof HTMLButtonElement;
    if (isLost || isParked) focusFirst();
  });

  body.addEventListener('focusin', remember);
  observer.observe(body, { childList: true, subtree: true });
  focusFirst();
  return () => {
    observer.disconnect();
    body.removeEventListener('focusin', remember);
  };
}
