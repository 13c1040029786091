import { type RefObject, useEffect, useRef } from 'react';

function keepFocus(main: HTMLElement): () => void {
  let focused: Element = main;
  let section: HTMLElement | null = null;
  function remember({ target }: Event): void {
    focused = target as Element;
    section = focused.closest('section');
  }
  const removals = new MutationObserver(() => {
    if (focused.isConnected || document.activeElement !== document.body) return;
    const heir = section?.isConnected ? section : main;
    heir.tabIndex = -1;
    heir.focus({ preventScroll: true });
  });
  main.addEventListener('focusin', remember);
  removals.observe(main, { childList: true, subtree: true });
  return () => {
    main.removeEventListener('focusin', remember);
    removals.disconnect();
  };
}

/**
 * A ref for `main`. When the focused element leaves it, say with its row, the focus goes to the
 * section that it was in. The browser would drop it, and a screen reader would lose its place.
 */
export function useKeptFocus(): RefObject<HTMLElement> {
  const main = useRef<HTMLElement>(null);
  useEffect(() => keepFocus(main.current as HTMLElement), []);
  return main;
}
