import { useFeature } from '../store/feature.ts';
import { useAction } from '../store/useAction.ts';
import { credentialCopied } from './clipboard.actions.ts';
import { clipboardFeature } from './clipboard.saga.ts';

/** Returns the `onCopy` of a `Credential`. */
export function useCopy(): (text: string) => void {
  useFeature(clipboardFeature);
  return useAction(credentialCopied);
}
