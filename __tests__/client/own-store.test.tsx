// This file imports neither `App` nor `createStore`, as a fork with a shell of its own would not.
import { expect, test } from '@jest/globals';
import { act, render, screen } from '@testing-library/react';
import { Provider } from 'react-redux';
import { MemoryRouter } from 'react-router';
import { legacy_createStore } from 'redux';
import { createRootReducer } from '../../src/client/app/rootReducer.ts';
import { secondStepStarted } from '../../src/client/features/auth/auth.actions.ts';
import LoginPage from '../../src/client/features/auth/containers/LoginPage.tsx';

test("the login page is whole on a fork's own store", async () => {
  const store = legacy_createStore(createRootReducer());
  render(
    <Provider store={store}>
      <MemoryRouter>
        <LoginPage />
      </MemoryRouter>
    </Provider>,
  );
  expect(await screen.findByRole('button', { name: 'Use a passkey' })).toBeVisible();

  act(() => void store.dispatch(secondStepStarted({ challenge: 'c1' })));
  expect(await screen.findByLabelText('Code')).toBeVisible();
});
