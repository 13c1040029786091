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
 * Returns a ref for `main`. When the focused element is removed, such as the button of a deleted
 * row, the focus moves to the section that contained it. Otherwise the browser would reset the
 * focus, and a screen reader would lose its place.
 */
export function useKeptFocus(): RefObject<HTMLElement> {
  const main = useRef<HTMLElement>(null);
  useEffect(() => keepFocus(main.current as HTMLElement), []);
  return main;
}
