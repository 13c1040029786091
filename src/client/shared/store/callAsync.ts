import { call, type SagaGenerator } from 'typed-redux-saga';

/** The `call` effect itself, typed for generic code: `call` cannot unwrap a `Promise<Result>`. */
export const callAsync: <Args extends unknown[], Result>(
  fn: (...args: Args) => Promise<Result>,
  ...args: Args
) => SagaGenerator<Result> = call;
