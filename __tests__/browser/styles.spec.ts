import { readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import bootstrapLoader from '../../scripts/build/bootstrap-loader.ts';
import { freePort } from '../../scripts/free-port.js';
import { cleanUp } from '../support/server/cleanup.ts';
import { launch } from '../support/server/process.ts';
import { freshStorage } from '../support/server/storage.ts';
import { button, expect, heading, test as base } from './support/fixtures.ts';
import { buildFork } from './support/fork.ts';
import { ROOT } from './support/foyer.ts';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');

const BOOTSTRAP = read('node_modules/bootstrap/dist/css/bootstrap.min.css');

/** What `npm run dev` serves for the gallery, in the same order. */
const UNTRIMMED = [
  bootstrapLoader(BOOTSTRAP),
  ...['theme', 'layout', 'parts'].map((name) => read(`src/client/app/styles/${name}.css`)),
  read('__tests__/browser/support/gallery/gallery.css'),
].join('\n');

const ON_A_LAZY_PAGE = `
  import { lazy, Suspense } from 'react';
  import { Link, useMatch } from 'react-router';
  import { App as Foyer } from './Foyer.tsx';
  const Gallery = lazy(() => import('./Gallery.tsx'));
  export const App = () =>
    useMatch('/gallery') ? <Suspense><Gallery /></Suspense> : <><Foyer /><Link to="/gallery">Gallery</Link></>;`;

const ON_THE_LOGIN_PAGE = `
  import { App as Foyer } from './Foyer.tsx';
  import Gallery from './Gallery.tsx';
  export const App = () => <><Foyer /><Gallery /></>;`;

/** Tests on a production build of a fork, which its own server serves under a base path. */
const testFork = (app) =>
  base.extend({
    fork: [
      async ({ browserName: _ }, use) => {
        const folder = await buildFork(app);
        await use(folder);
        await rm(folder, { recursive: true });
      },
      { scope: 'worker', timeout: 400_000 },
    ],
    baseURL: async ({ fork }, use) => {
      const PORT = String(await freePort());
      const env = { ...(await freshStorage()), PORT, PUBLIC_URL: `http://localhost:${PORT}/id` };
      const server = launch([process.execPath, join(fork, 'dist/server/cli.js'), 'serve'], { env });
      await server.until(() => server.output.stdout.includes(' is ready at '));
      await use(`${env.PUBLIC_URL}/`);
      await cleanUp();
    },
  });

/**
 * Runs in the page. Lists the computed styles that change when `css` replaces its stylesheets.
 * `checks` pairs a selector with the properties to compare; without those, all are compared.
 */
function differences({ css, checks, theme }) {
  const measure = () => {
    for (const animation of document.getAnimations()) animation.cancel();
    return checks.flatMap(([selector, properties]) => {
      const elements = [...document.querySelectorAll(selector)];
      if (elements.length === 0) throw new Error(`Nothing matches ${selector}`);
      return elements.flatMap((element) =>
        (properties ? [''] : ['', '::before', '::after']).flatMap((pseudo) => {
          const style = getComputedStyle(element, pseudo);
          const label = `${element.localName}[${element.className}]${pseudo}`;
          const names = properties ?? [...style].filter((name) => !name.startsWith('--'));
          return names.map((name) => [`${label} ${name}`, style.getPropertyValue(name)]);
        }),
      );
    });
  };
  const replacement = new CSSStyleSheet();
  replacement.replaceSync(css);
  const replace = (isReplaced) => {
    for (const sheet of document.styleSheets) sheet.disabled = isReplaced;
    document.adoptedStyleSheets = isReplaced ? [replacement] : [];
    if (theme) document.documentElement.dataset.bsTheme = isReplaced ? theme : '';
  };
  const shown = measure();
  replace(true);
  const wanted = measure();
  replace(false);
  return shown
    .flatMap(([what, value], i) =>
      value === wanted[i][1] ? [] : `${what}: ${value}, not ${wanted[i][1]}`,
    )
    .slice(0, 20);
}

async function expectInEachView(page, argumentsFor) {
  for (const [colorScheme, width] of [
    ['dark', 360],
    ['light', 1280],
  ]) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 800 });
    expect(await page.evaluate(differences, argumentsFor(colorScheme)), colorScheme).toEqual([]);
  }
}

const expectUntrimmedLook = (page) =>
  expectInEachView(page, () => ({
    css: UNTRIMMED,
    checks: [['.gallery *, body > div:not(#root) *']],
  }));

async function openOverlays(page) {
  await button(page, 'Open overlays').click();
  for (const overlay of ['.modal', '.offcanvas', '.tooltip', '.popover', '.dropdown-menu']) {
    await expect(page.locator(overlay)).toBeVisible();
  }
}

const COLORS = ['color', 'background-color'];
const SIZE = ['font-size', 'padding-top', 'padding-left'];

/** What props decide, and the theme must therefore leave as Bootstrap has it. */
const FROM_PROPS = [
  ['.btn-secondary, .btn-success, .btn-warning, .btn-info, .btn-light, .btn-dark', COLORS],
  ['.btn-outline-success, .btn-outline-info', [...COLORS, 'border-top-color']],
  ['.btn-sm, .btn-lg, .btn-group-sm > *, .btn-group-lg > *, .input-group-lg > *', SIZE],
  ['.form-control-sm, .form-control-lg, .form-select-sm, .form-select-lg', SIZE],
  ['.col-form-label-sm, .col-form-label-lg, [type=file], .form-floating > input', SIZE],
  ['.badge, .alert, .progress-bar, .card.bg-success, .list-group-item', COLORS],
  ['.is-valid, .is-invalid, .card.border-warning', ['border-top-color']],
  ['.navbar-brand, .navbar .nav-link, .nav-pills .active, .dropdown-menu', COLORS],
  ['.badge.rounded-pill', ['border-top-left-radius']],
  ['.accordion-button', ['font-family', 'font-size']],
  [
    '.modal-dialog, .modal-header, .modal-body',
    ['margin-top', 'padding-top', 'border-bottom-width'],
  ],
];

base.describe('reactstrap on a lazy page', () => {
  const test = testFork(ON_A_LAZY_PAGE);
  const FULL_STYLES = '**/assets/main.*.css';

  test('looks as in development, and the theme overrides no prop', async ({ page }) => {
    await page.goto('gallery');
    await openOverlays(page);
    await expectUntrimmedLook(page);
    await expectInEachView(page, (theme) => ({ css: BOOTSTRAP, checks: FROM_PROPS, theme }));
  });

  test('reached from /login, waits for the full styles', async ({ page }) => {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route(FULL_STYLES, (route) => released.then(() => route.continue()));
    const started = page.waitForResponse('**/api/token/refresh');
    const html = await (await page.goto('login')).text();
    const trimmed = await page.request.get(html.match(/[\w/]+trimmed\.\w+\.css/)[0]);
    expect(await trimmed.text()).toContain('.btn-success');
    expect(await trimmed.text()).not.toContain('.accordion-button');
    await started;

    await page.getByRole('link', { name: 'Gallery' }).click();
    // webpack removes a chunk's script once it has run, and the chunk's own stylesheet stays.
    await page.waitForFunction(() => document.styleSheets.length > 1);
    await expect(page.locator('script[src]')).toHaveCount(1);
    await expect(page.locator('.gallery')).toHaveCount(0);
    release();

    await openOverlays(page);
    await expectUntrimmedLook(page);
  });

  test('fails like a lost chunk if the full styles do not load', async ({ page, errors }) => {
    await page.route(FULL_STYLES, (route) => route.fulfill({ status: 404 }));
    const started = page.waitForResponse('**/api/token/refresh');
    await page.goto('login');
    await started;
    await page.getByRole('link', { name: 'About' }).click();
    await expect(heading(page, 'This page did not load')).toBeVisible();
    await expect(page.locator('.card')).toHaveCSS('display', 'flex');
    expect(errors.splice(0).join()).toContain('Loading the stylesheet');

    await page.unrouteAll();
    await page.getByRole('link', { name: 'Foyer' }).click();
    await expect(heading(page, 'Welcome to Foyer')).toBeVisible();
  });
});

base.describe('reactstrap on the login page', () => {
  const test = testFork(ON_THE_LOGIN_PAGE);

  test('looks as in development before the script arrives', async ({ page }) => {
    await page.route('**/*.js', (route) => route.abort());
    await page.goto('login');
    await expectUntrimmedLook(page);
    const widthOf = async (selector) => (await page.locator(selector).boundingBox()).width;
    expect((await widthOf('.progress-bar')) / (await widthOf('.progress'))).toBeCloseTo(0.25);
  });

  test('so does what an event shows later, with the trimmed styles alone', async ({ page }) => {
    const started = page.waitForResponse('**/api/token/refresh');
    await page.goto('login');
    await started;
    await openOverlays(page);
    await expectUntrimmedLook(page);
    await expect(page.locator('link[rel=stylesheet]')).toHaveAttribute('href', /trimmed/);
  });
});
