import { join, resolve } from 'node:path';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import type { Configuration, RuleSetRule } from 'webpack';

export const ROOT = resolve(import.meta.dirname, '../..');

const BROWSERS = { chrome: '120', firefox: '121', safari: '16.4' };

export const scriptRule = (babelPlugins: string[] = []): RuleSetRule => ({
  test: /\.tsx?$/,
  use: [
    {
      loader: 'babel-loader',
      options: { targets: BROWSERS, presets: ['@babel/preset-env'], plugins: babelPlugins },
    },
    {
      loader: 'ts-loader',
      // Types are left to `npm run check`. Error 5096 forbids imports that end in `.ts` when
      // TypeScript emits code, but webpack resolves them.
      options: {
        transpileOnly: true,
        ignoreDiagnostics: [5096],
        compilerOptions: { noEmit: false },
      },
    },
  ],
});

export const styleRules: RuleSetRule[] = [
  {
    test: /\.css$/,
    use: [
      MiniCssExtractPlugin.loader,
      { loader: 'css-loader', options: { url: false, sourceMap: false } },
    ],
  },
  { test: /bootstrap\.min\.css$/, loader: join(import.meta.dirname, 'bootstrap-loader.ts') },
  { test: /font-awesome\.css$/, loader: join(import.meta.dirname, 'icons-loader.ts') },
];

export const cacheNamed = (name: string): Configuration['cache'] => ({
  type: 'filesystem',
  name,
  cacheDirectory: join(ROOT, '.cache/webpack'),
  buildDependencies: { build: [`${import.meta.dirname}/`] },
});
