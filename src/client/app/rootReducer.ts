import { routerReducer } from 'react-router-redux';
import { combineReducers, type Reducer } from 'redux';
import { auth } from '../features/auth/auth.reducer.ts';
import { formReducer } from '../shared/form/redux-form.ts';
import { notifications } from '../shared/notifications/notifications.reducer.ts';
import requestReducer from '../shared/request/request.reducer.ts';
import { settings } from '../shared/settings/settings.reducer.ts';
import { logoutSuccess } from '../shared/store/logout.ts';
import type { Slice, State } from '../shared/store/slice.ts';

// A logout resets every slice but these. A form clears its own state when it unmounts.
const lasting = {
  settings: settings.reducer,
  routing: routerReducer,
  request: requestReducer,
  form: formReducer,
};

export function createRootReducer(featureSlices: Iterable<Slice<unknown>> = []): Reducer<State> {
  const slices = [auth, notifications, ...featureSlices];
  const reducer = combineReducers<State>({
    ...Object.fromEntries(slices.map((slice) => [slice.name, slice.reducer])),
    ...(lasting as Record<string, Reducer>),
  });
  return (state, action) => {
    if (!state || !logoutSuccess.match(action)) return reducer(state, action);
    const kept = Object.entries(state).filter(([name]) => name in lasting);
    return reducer(Object.fromEntries(kept), action);
  };
}
