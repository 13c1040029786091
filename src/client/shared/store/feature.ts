import { useLayoutEffect } from 'react';
import { useDispatch } from 'react-redux';
import type { Saga } from 'redux-saga';
import { defineAction } from './action.ts';
import type { Slice } from './slice.ts';

/** A feature's reducers and watchers. They are bundled with the pages that use them. */
export interface Feature {
  slices?: Slice<unknown>[];
  watchers: Saga[];
}

export const featureNeeded = defineAction<Feature>('FEATURE__NEEDED');

/** Adds a feature to the store, once, before any `useEffect` of the page can dispatch to it. */
export function useFeature(feature: Feature): void {
  const dispatch = useDispatch();
  useLayoutEffect(() => {
    dispatch(featureNeeded(feature));
  }, [dispatch, feature]);
}
