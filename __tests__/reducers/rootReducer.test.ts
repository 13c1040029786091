import { createRootReducer } from '../../src/client/app/rootReducer.ts';
import { locationChanged } from '../../src/client/shared/navigation/location.ts';
import { defineResource } from '../../src/client/shared/resource/resource.ts';
import { defaultSettings } from '../../src/client/shared/settings/settings.ts';
import { logoutSuccess } from '../../src/client/shared/store/logout.ts';
import { testReducer } from '../support/unit/reducers.ts';

const books = defineResource('books');
const here = { pathname: '/books', search: '', hash: '', action: 'PUSH' };

const initial = {
  auth: { isAuthenticated: false, isRestoring: false, roles: [] },
  notifications: [],
  settings: defaultSettings,
  routing: { locationBeforeTransitions: null },
  request: { sendingRequest: false, inProgress: [] },
  form: {},
};
const lasting = {
  settings: { ...defaultSettings, appName: 'Acme' },
  routing: { locationBeforeTransitions: here },
  request: { sendingRequest: true, inProgress: ['BOOKS__REQUESTED'] },
  form: { search: { values: { author: 'Austen' } } },
};
const signedIn = {
  ...lasting,
  auth: { isAuthenticated: true, isRestoring: false, userId: 'u1', roles: ['ROLE_USER'] },
  notifications: [{ tone: 'success', message: 'Saved.' }],
  books: { data: ['Emma'] },
};

testReducer(createRootReducer(), [
  ['starts with the slices that every page needs', undefined, { type: 'INIT' }, initial],
  ['starts the same if the first action is a logout', undefined, logoutSuccess(), initial],
  ['follows the router', initial, locationChanged(here), { ...initial, routing: lasting.routing }],
]);

testReducer(createRootReducer([books]), [
  ["adds a feature's slice", initial, { type: 'INIT' }, { ...initial, books: {} }],
  [
    "passes an action to a feature's slice",
    signedIn,
    books.succeeded({ data: [] }),
    { ...signedIn, books: { data: [] } },
  ],
  [
    'keeps only the settings, location, requests and forms at a logout',
    signedIn,
    logoutSuccess(),
    { ...initial, ...lasting, books: {} },
  ],
]);
