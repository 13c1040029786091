import { expect, jest, test } from '@jest/globals';
import { act, render, screen } from '@testing-library/react';
import { Suspense } from 'react';
import { Provider } from 'react-redux';
import { legacy_createStore } from 'redux';
import { registerManifests } from '../../src/client/shared/manifest/registry.ts';
import { defineSlot, lazyExport } from '../../src/client/shared/manifest/slot.tsx';

const Greetings = defineSlot();
const says = (word) => (props) => `${word} ${props.name}. `;

/** Renders the slot with one feature for each fill. The state is the last action's `state`. */
function renderSlot(...fills) {
  const store = legacy_createStore((state = {}, action) => action.state ?? state);
  registerManifests([{}, ...fills.map((fill) => ({ fills: [fill] }))]);
  const { container } = render(
    <Provider store={store}>
      <Suspense>
        <Greetings name="Ada" />
      </Suspense>
    </Provider>,
  );
  return { store, text: () => container.textContent.trim() };
}

test('a slot shows its own fills in order, with its props', () => {
  const { text } = renderSlot(
    Greetings.fill({ order: 90, component: says('Bye') }),
    defineSlot().fill({ component: says('Elsewhere') }),
    Greetings.fill({ component: says('Stay') }),
    Greetings.fill({ order: 10, component: says('Hello') }),
  );
  expect(text()).toBe('Hello Ada. Stay Ada. Bye Ada.');
});

test('a lazy fill is not loaded until its condition holds', async () => {
  const load = jest.fn(async () => says('Hello'));
  const when = (state, props) => state.guest === props.name;
  const { store, text } = renderSlot(Greetings.fill({ when, component: lazyExport(load) }));
  await act(async () => store.dispatch({ type: 'CAME', state: { guest: 'Bob' } }));
  expect([text(), load.mock.calls.length]).toEqual(['', 0]);

  await act(async () => store.dispatch({ type: 'CAME', state: { guest: 'Ada' } }));
  expect(await screen.findByText('Hello Ada.')).toBeVisible();
});
