import { defineSlice, type State } from '../store/slice.ts';
import { type RequestFrom, requestFinished, requestStarted } from './request.actions.ts';

interface RequestState {
  sendingRequest: boolean;
  inProgress: RequestFrom[];
}

const having = (inProgress: RequestFrom[]): RequestState => ({
  sendingRequest: inProgress.length > 0,
  inProgress,
});

const request = defineSlice('request', having([]), (on) => [
  on(requestStarted, ({ inProgress }, { requestFrom }) => having([...inProgress, requestFrom])),
  on(requestFinished, ({ inProgress }, { requestFrom }) => {
    const finished = inProgress.indexOf(requestFrom);
    return having(inProgress.filter((_, index) => index !== finished));
  }),
]);

export default request.reducer;

export const selectIsPending = (state: State, requestFrom: RequestFrom): boolean =>
  request.select(state).inProgress.includes(requestFrom);

export const selectIsSending = (state: State): boolean => request.select(state).sendingRequest;
