import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { browserOptions } from '../../support/server/level2.ts';
import { startFoyer } from './foyer.ts';

export { expect };

// Chromium logs every refused request, and a refusal is what many tests are about.
const REFUSED_REQUEST = /^Failed to load resource/;

/**
 * Each test gets a server of its own as `foyer`; `test.use({ settings })` sets its environment.
 * An uncaught error, a console error or a breach of the page's policy fails the test.
 */
export const test = base.extend({
  settings: [{}, { option: true }],

  foyer: async ({ settings }, use) => {
    const foyer = await startFoyer(settings);
    await use(foyer);
    await foyer.close();
  },

  baseURL: ({ foyer }, use) => use(foyer.url),

  /** The errors so far. A test that expects one takes it out. */
  errors: [
    async ({ context }, use) => {
      const errors = [];
      context.on('weberror', (failure) => errors.push(failure.error().message));
      context.on('console', (message) => {
        const text = message.text();
        if (message.type() === 'error' && !REFUSED_REQUEST.test(text)) errors.push(text);
      });
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],

  /** `signUp('ada')` registers through the API, which signs `page` (or another page) in. */
  signUp: ({ foyer, page, settings }, use) =>
    use(async (username, { request } = page) => {
      const user = person(username);
      const plainPassword = { first: user.password, second: user.password };
      const data = { username, email: user.email, plainPassword };
      async function send(method, path, payload) {
        const reply = await request.fetch(`${foyer.url}/api${path}`, { method, data: payload });
        return {
          status: reply.status(),
          headers: reply.headers(),
          body: await reply.json(),
        };
      }
      const { wrap } = browserOptions(settings, foyer.url);
      const { status, headers, body } = await (wrap?.(send) ?? send)('POST', '/register', data);
      expect(status).toBe(201);
      return { ...user, id: headers.location?.split('/').pop(), ...body };
    }),
});

export const person = (username) => ({
  username,
  email: `${username}@example.test`,
  password: 'a quiet hall with two doors',
});

export const field = (page, label) => page.getByLabel(label, { exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const heading = (page, name) => page.getByRole('heading', { name, exact: true });

/** Fills in and sends the login form that is on screen. */
export async function logIn(page, { username, password }) {
  await field(page, 'Username or email').fill(username);
  await field(page, 'Password').fill(password);
  await button(page, 'Log in').click();
}

/** Fills in and sends the registration form that is on screen. */
export async function register(page, { username, email, password }, submit = 'Register') {
  await field(page, 'Username').fill(username);
  await field(page, 'Email').fill(email);
  await field(page, 'Password').fill(password);
  await field(page, 'Repeat password').fill(password);
  await button(page, submit).click();
}

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

/** Runs axe on what is on screen: dark at 320 px, with no sideways scroll, then light as it was. */
export async function expectAccessible(page) {
  const views = [
    ['dark', { width: 320, height: 640 }],
    ['light', page.viewportSize()],
  ];
  for (const [colorScheme, size] of views) {
    // Without motion, no colour is measured half-way through a transition.
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize(size);
    const { violations } = await new AxeBuilder({ page }).withTags(WCAG).setLegacyMode().analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
    expect(found, `axe, ${colorScheme}`).toEqual([]);
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    expect(width, 'the width of the page').toBeLessThanOrEqual(size.width);
  }
}
