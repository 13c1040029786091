import { useEffect, useLayoutEffect, useRef } from 'react';
import { useSelector } from 'react-redux';
import { selectIsSending } from '../../../shared/request/request.reducer.ts';

/**
 * Returns the focus after a dialog that a request has opened. The dialog cannot do so itself: the
 * button that sent the request is disabled, and takes no focus, until the request has ended.
 */
export function useFocusReturn(isOpen: boolean): void {
  const isSending = useSelector(selectIsSending);
  const lastFocused = useRef<HTMLElement>();
  const opener = useRef<HTMLElement>();

  useLayoutEffect(() => {
    if (isOpen) {
      opener.current = lastFocused.current;
      return;
    }
    const remember = ({ target }: Event): void =>
      void (lastFocused.current = target as HTMLElement);
    document.addEventListener('focusin', remember);
    return () => document.removeEventListener('focusin', remember);
  }, [isOpen]);

  useEffect(() => {
    if (isOpen || isSending) return;
    if (document.activeElement === document.body) opener.current?.focus();
    opener.current = undefined;
  }, [isOpen, isSending]);
}
