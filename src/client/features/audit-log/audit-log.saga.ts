import { call } from 'typed-redux-saga';
import { callApi } from '../../shared/connectivity/context.ts';
import { saveFile } from '../../shared/connectivity/saveFile.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { auditExportRequested } from './audit-log.actions.ts';
import { exportEvents, listEvents, listEventTypes } from './audit-log.api.ts';
import { auditEvents, eventTypes } from './audit-log.reducer.ts';

export function* doAuditExport({ payload }: ActionOf<typeof auditExportRequested>): Work {
  const { body } = yield* callApi(exportEvents, payload);
  yield* call(saveFile, body, 'audit-log.csv');
}

export const watchAuditEvents = onLoad(auditEvents, listEvents);
export const watchEventTypes = onLoad(eventTypes, listEventTypes);
export const watchAuditExport = onSubmit(auditExportRequested, doAuditExport);

export const auditLogFeature: Feature = {
  slices: [auditEvents, eventTypes],
  watchers: [watchAuditEvents, watchEventTypes, watchAuditExport],
};
