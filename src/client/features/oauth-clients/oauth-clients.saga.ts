import { push, replace } from 'react-router-redux';
import { put, select } from 'typed-redux-saga';
import { requireBody } from '../../shared/connectivity/api.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { callWithProof } from '../admin/admin-proof.saga.ts';
import { clientPage, CLIENTS_PAGE } from './clientPage.ts';
import * as actions from './oauth-clients.actions.ts';
import * as api from './oauth-clients.api.ts';
import {
  managedClient,
  newCredentials,
  operatorClients,
  selfRegisteredClients,
} from './oauth-clients.reducer.ts';

export function* doAddClient({ payload }: ActionOf<typeof actions.clientAddRequested>): Work {
  const client = requireBody(yield* callWithProof(api.addClient, payload), 'clientId');
  yield* put(actions.credentialsReceived(client));
  yield* put(push(clientPage(client.clientId)));
}

export function* doUpdateClient({
  payload: { id, ...changes },
}: ActionOf<typeof actions.clientUpdateRequested>): Work {
  yield* callWithProof(api.updateClient, id, changes);
  yield* showChange('The changes are saved.', managedClient);
}

export function* doRotateSecret({
  payload: { id },
}: ActionOf<typeof actions.secretRotationRequested>): Work {
  const reply = yield* callWithProof(api.rotateSecret, id);
  yield* put(actions.credentialsReceived(requireBody(reply, 'clientSecret')));
  yield* put(notifySuccess('The old secret no longer works.'));
}

export function* doRemoveClient({
  payload: { id },
}: ActionOf<typeof actions.clientRemoveRequested>): Work {
  yield* callWithProof(api.removeClient, id);
  // The old lists stay on screen while they reload, so the client is taken out of them first.
  for (const list of [operatorClients, selfRegisteredClients]) {
    const { data, next } = yield* select(list.select);
    if (data) yield* put(list.succeeded({ data: data.filter((it) => it.clientId !== id), next }));
  }
  yield* put(replace(CLIENTS_PAGE));
  yield* put(notifySuccess('The client is removed.'));
}

export const watchOperatorClients = onLoad(operatorClients, api.listOperatorClients);
export const watchSelfRegistered = onLoad(selfRegisteredClients, api.listSelfRegisteredClients);
export const watchManagedClient = onLoad(managedClient, api.getClient);
export const watchAddClient = onSubmit(actions.clientAddRequested, doAddClient);
export const watchUpdateClient = onSubmit(actions.clientUpdateRequested, doUpdateClient);
export const watchRotateSecret = onSubmit(actions.secretRotationRequested, doRotateSecret);
export const watchRemoveClient = onSubmit(actions.clientRemoveRequested, doRemoveClient);

export const oauthClientsFeature: Feature = {
  slices: [operatorClients, selfRegisteredClients, managedClient, newCredentials],
  watchers: [
    watchOperatorClients,
    watchSelfRegistered,
    watchManagedClient,
    watchAddClient,
    watchUpdateClient,
    watchRotateSecret,
    watchRemoveClient,
  ],
};
