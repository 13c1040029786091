import vm from 'node:vm';

/**
 * The tests of reducers and sagas are compiled to CommonJS. That way `jest.mock` works, and
 * `npx jest` and editors can run them without a flag for Node.
 */
export const unit = {
  displayName: 'unit',
  testEnvironment: 'node',
  testMatch: ['<rootDir>/__tests__/{reducers,sagas}/**/*.test.ts'],
  transform: { '\\.tsx?$': ['ts-jest', { tsconfig: { verbatimModuleSyntax: false } }] },
  setupFilesAfterEnv: ['<rootDir>/__tests__/support/unit/setup.ts'],
};

const esmProject = (name) => ({
  displayName: name,
  testMatch: [`<rootDir>/__tests__/${name}/**/*.test.ts?(x)`],
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  transform: { '\\.tsx?$': ['ts-jest', { useESM: true }] },
  setupFilesAfterEnv: ['<rootDir>/__tests__/support/server/setup.ts'],
});

const esmProjects = [
  esmProject('server'),
  {
    ...esmProject('client'),
    testEnvironment: 'jsdom',
    setupFilesAfterEnv: ['<rootDir>/__tests__/support/client/setup.ts'],
    moduleNameMapper: { '\\.css(\\?\\w+)?$': '<rootDir>/__tests__/support/client/stylesheet.ts' },
  },
  esmProject('docs'),
  esmProject('faults'),
  esmProject('package'),
];

// Jest loads ES modules only under `node --experimental-vm-modules`, which the npm scripts pass.
// Without that flag it is offered only the project that can run.
const canLoadEsm = 'SourceTextModule' in vm;

export default {
  projects: canLoadEsm ? [unit, ...esmProjects] : [unit],
  maxWorkers: '100%',
  workerIdleMemoryLimit: '1GB',
  workerGracefulExitTimeout: 5000,
  testTimeout: 30_000,
  collectCoverageFrom: [
    'src/client/**/*.{reducer,saga}.ts',
    'src/client/app/root{Reducer,Saga}.ts',
  ],
  coverageDirectory: '.cache/coverage',
  coverageReporters: ['text', 'lcov'],
};
