// The architecture's import rules, for dependency-cruiser. They go by pattern, so a new feature is
// covered as it is. Each has a case in __tests__/package/rules.test.ts that breaks it.
// imports.js runs them, and also refuses cycles between files and between the folders of features.

const packages = (...names) => `(^|/)node_modules/(${names.join('|')})/`;
const VALUES = { dependencyTypesNot: ['type-only'] };

const API = ['\\.api\\.ts$', '^src/client/shared/connectivity/'];
const STORE = [
  '\\.(actions|reducer|saga|selectors)\\.ts$',
  '/containers/',
  packages('redux', 'react-redux', 'redux-saga', 'typed-redux-saga', 'react-router-redux'),
];

export const MANIFEST = '^src/server/features/.*\\.manifest\\.ts$';
export const REGISTRY = '^src/client/shared/manifest/registry\\.ts$';
const LIMITS = '^src/contract/(limits|[^/]+\\.limits)\\.ts$';

const rules = {
  'manifests-stay-light': {
    from: { path: [MANIFEST, '^src/server/features/.*\\.tables\\.ts$'] },
    to: {
      pathNot: [
        '\\.tables\\.ts$',
        '^src/server/shared/(manifest|domains|errors|time|config/(readers|secret-setting))\\.ts$',
        LIMITS,
      ],
      dependencyTypesNot: ['type-only', 'dynamic-import', 'core'],
    },
  },
  'imports-resolve': { from: {}, to: { couldNotResolve: true } },
  'sides-share-only-the-contract': {
    from: { path: '^src/(client|server)/' },
    to: { path: '^src/', pathNot: '^src/($1|contract)/' },
  },
  'contract-stands-alone': {
    from: { path: '^src/contract/' },
    to: { path: '^src/(client|server)/' },
  },
  'client-takes-only-types-and-limits': {
    from: { path: '^src/client/' },
    to: { path: '^src/contract/', pathNot: LIMITS, ...VALUES },
  },
  'limits-are-plain-values': { from: { path: LIMITS }, to: { pathNot: LIMITS, ...VALUES } },
  'features-do-not-import-the-app': {
    from: { path: '^src/(client|server)/features/' },
    to: { path: '^src/$1/', pathNot: '^src/$1/(features|shared|db)/' },
  },
  'shared-does-not-import-features': {
    // These three files give the rest of their side the lists of features and of manifests.
    from: {
      path: '^src/(client|server)/(shared|db)/',
      pathNot: ['^src/server/shared/(create-context|listed-manifests)\\.ts$', REGISTRY],
    },
    to: { path: '^src/$1/', pathNot: '^src/$1/(shared|db)/' },
  },
  'components-see-no-store-or-api': {
    from: { path: '^src/client/.*/components/' },
    to: { path: [...STORE, ...API], ...VALUES },
  },
  'containers-do-not-call-the-api': {
    from: { path: '^src/client/.*/containers/' },
    to: { path: API, ...VALUES },
  },
  'routes-hold-no-sql': {
    from: { path: '\\.routes\\.ts$' },
    to: { path: ['^src/server/db/', packages('kysely', 'pg', 'better-sqlite3')] },
  },
  'redux-form-through-one-module': {
    from: { pathNot: '^src/client/shared/.*redux-form\\.tsx?$' },
    to: { path: packages('redux-form', '@types/redux-form') },
  },
  'server-needs-no-dev-packages': {
    from: { path: '^src/(server|contract)/' },
    to: { dependencyTypes: ['npm-dev', 'npm-no-pkg'], pathNot: '/@types/', ...VALUES },
  },
};

export default {
  forbidden: Object.entries(rules).map(([name, rule]) => ({ name, severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    skipAnalysisNotInRules: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
