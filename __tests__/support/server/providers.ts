import { startGitHub } from '../services/github.ts';
import { startProvider } from '../services/oidc.ts';
import { onCleanUp } from './cleanup.ts';
import { PASSWORD } from './client.ts';
import { startFoyer } from './foyer.ts';

export const PROOF = { current_password: PASSWORD };
export const outcome = ({ status, body }) => [status, body.type];
export const EXPIRED = [400, 'provider_login_expired'];

export const addProvider = async (id, publicUrl, configuration = {}) =>
  connect(await startProvider(), id, publicUrl, configuration);

export const addGitHub = async (id = 'github') => connect(await startGitHub(), id);

/** Registers Foyer at a provider, and adds functions that take a browser through it. */
async function connect(provider, id, publicUrl = 'http://localhost:3000', configuration = {}) {
  onCleanUp(provider.close);
  await provider.admit(`${publicUrl}/providers/${id}/callback`, configuration);

  /** Logs in at the provider, and returns the callback's query string. */
  async function answerFor(browser, form, errand = 'login', body = {}) {
    const begun = await browser.post(`/providers/${id}/${errand}`, body);
    expect(begun.status).toBe(200);
    return (await provider.visit(begun.body.url, form)).search.slice(1);
  }
  const finish = (browser, query) => browser.post(`/providers/${id}/callback`, { query });
  const logIn = async (browser, account, body) =>
    finish(browser, await answerFor(browser, { account }, 'login', body));
  const link = async (browser, account) =>
    finish(browser, await answerFor(browser, { account }, 'link', PROOF));

  async function register(browser, account, changes) {
    const { ticket, username, email } = (await logIn(browser, account)).body.newcomer;
    return browser.post('/register/provider', { ticket, username, email, ...changes });
  }
  return Object.assign(provider, { answerFor, finish, logIn, link, register });
}

export async function start(settings = {}, configuration = {}) {
  const acme = await addProvider('oidc', settings.PUBLIC_URL, configuration);
  const foyer = await startFoyer({ ...acme.settings(), ...settings });
  async function signUp(account, changes) {
    const browser = foyer.visitor();
    expect((await acme.register(browser, account, changes)).status).toBe(201);
    return browser;
  }
  return { acme, foyer, signUp, browser: foyer.visitor() };
}
