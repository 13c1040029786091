import { describe, expect, jest, test } from '@jest/globals';
import { credentialCopied } from '../../src/client/shared/clipboard/clipboard.actions.ts';
import { clipboardFeature } from '../../src/client/shared/clipboard/clipboard.saga.ts';
import {
  notifySuccess,
  notifyWarning,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import { startSagas } from '../support/unit/sagas.ts';

describe('copying a credential', () => {
  function copyIn(navigator, execCommand) {
    for (const [name, value] of Object.entries({ navigator, document: { execCommand } })) {
      Object.defineProperty(globalThis, name, { value, configurable: true });
    }
    return startSagas(clipboardFeature).dispatch(credentialCopied('only-once'));
  }

  test('writes it to the clipboard', async () => {
    const writeText = jest.fn();
    expect(await copyIn({ clipboard: { writeText } })).toEqual([notifySuccess('Copied.')]);
    expect(writeText).toHaveBeenCalledWith('only-once');
  });

  test('copies the selection where there is no clipboard API', async () => {
    expect(await copyIn({}, (command) => command === 'copy')).toEqual([notifySuccess('Copied.')]);
  });

  test('warns if the browser refuses both', async () => {
    const clipboard = { writeText: () => Promise.reject(new Error('Not allowed')) };
    expect(await copyIn({ clipboard }, () => false)).toEqual([
      notifyWarning('The browser did not allow copying. The text is selected for you to copy.'),
    ]);
  });
});
