import { join, resolve } from 'node:path';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import type { Configuration } from 'webpack';
import { cacheNamed, ROOT, scriptRule, styleRules } from './scripts/build/common.ts';
import { compressPlugin } from './scripts/build/compress-plugin.ts';
import { pagesPlugin, serverPages, staticPages } from './scripts/build/pages-plugin.ts';
import { trimmedStylesPlugin } from './scripts/build/trimmed-styles-plugin.ts';

const { API_BASE_URL, CLIENT_OUTPUT = 'dist/client' } = process.env;
const PRERENDER = join(ROOT, '.cache/prerender');

/** The app built for Node, which renders the login and register forms into their HTML files. */
const prerender: Configuration = {
  name: 'prerender',
  mode: 'production',
  target: 'node',
  context: ROOT,
  entry: './src/client/prerender.tsx',
  output: { path: PRERENDER, filename: 'index.cjs', library: { type: 'commonjs2' } },
  module: {
    rules: [scriptRule(), { test: /\.css$/, type: 'asset/source' }],
    parser: { javascript: { import: false } },
  },
  optimization: { minimize: false, concatenateModules: false },
  cache: cacheNamed('prerender'),
  stats: 'errors-warnings',
};

const pages = API_BASE_URL
  ? staticPages(API_BASE_URL, process.env)
  : serverPages(join(PRERENDER, 'index.cjs'));

/**
 * Lazy imports that the trimmed stylesheet covers: what a pre-rendered page opens with, and the steps
 * of a login. Any other import waits for all of Bootstrap.
 */
const USES_TRIMMED_STYLES = [
  /\/(ProviderLogin|SecondStep|ConfirmationStep)\.tsx$/,
  /\/(CodeLoginLink|PasswordChoice)\.tsx$/,
];

const client: Configuration = {
  name: 'client',
  dependencies: API_BASE_URL ? [] : ['prerender'],
  mode: 'production',
  context: ROOT,
  entry: './src/client/index.tsx',
  output: {
    path: resolve(ROOT, CLIENT_OUTPUT),
    filename: 'assets/[name].[contenthash:8].js',
    clean: true,
  },
  module: {
    rules: [scriptRule(), ...styleRules, { test: /app[/\\]development\.ts$/, sideEffects: false }],
  },
  plugins: [
    new MiniCssExtractPlugin({ filename: 'assets/[name].[contenthash:8].css' }),
    !API_BASE_URL && trimmedStylesPlugin(USES_TRIMMED_STYLES),
    pagesPlugin(pages),
    compressPlugin,
  ],
  cache: cacheNamed('client'),
  // The browser tests check the byte budgets, on compressed sizes, so webpack need not warn.
  performance: false,
  stats: 'errors-warnings',
};

export default API_BASE_URL ? [client] : [prerender, client];
