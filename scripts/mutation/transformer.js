import { resolve } from 'node:path';
import { TsJestTransformer } from 'ts-jest';
import { sagaFiles } from '../unit-files.js';
import { addSwitches } from './mutants.js';

/** A jest transformer that gives each saga file its switches in memory, and then runs ts-jest. */
export default {
  createTransformer(settings) {
    const tsJest = new TsJestTransformer(settings);
    const sagas = new Map(sagaFiles().map(({ source }) => [resolve(source), source]));
    const prepare = (code, path) => (sagas.has(path) ? addSwitches(sagas.get(path), code) : code);
    return {
      getCacheKey: (code, path, options) => tsJest.getCacheKey(prepare(code, path), path, options),
      process: (code, path, options) => tsJest.process(prepare(code, path), path, options),
    };
  },
};
