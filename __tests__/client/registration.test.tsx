import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { screen, waitFor } from '@testing-library/react';
import { expectAddress, fill, press, renderApp } from '../support/client/app.tsx';
import { ADA, formError, held, refusal, tokenFor } from '../support/client/fakeServer.ts';
import { installStripeJs } from '../support/services/stripe-js.ts';

const PASSWORDS = { Password: 'open sesame', 'Repeat password': 'open sesame' };
const FORM = { Username: 'ada', Email: 'ada@example.test', ...PASSWORDS };
const SENT = {
  username: 'ada',
  email: 'ada@example.test',
  plainPassword: { first: 'open sesame', second: 'open sesame' },
};
const created = () => ({ msg: 'The user has been created successfully', token: tokenFor(ADA) });

function open(path, answer, settings) {
  const routes = { 'POST /register': answer, 'GET /profile/u1': ADA, 'GET /accounts': [] };
  const app = renderApp(path, { routes, settings });
  async function submit(values) {
    await fill(app.user, values);
    await press(app.user, 'Register');
  }
  return { ...app, submit, sent: () => app.server.sent('POST /register').map(({ body }) => body) };
}

describe('registration', () => {
  test('signs the newcomer in, and without keys has nothing of Stripe', async () => {
    const { submit, sent, actions } = open('/register?redirect=%2Fabout', created);
    await submit(FORM);

    await expectAddress('/about');
    expect(sent()).toEqual([SENT]);
    expect(actions.find(({ type }) => type === 'REGISTER__REQUESTED').payload).toStrictEqual({
      username: 'ada',
      email: 'ada@example.test',
      newPassword: 'open sesame',
      newPasswordRepeated: 'open sesame',
    });
    expect(document.documentElement.outerHTML).not.toMatch(/stripe/i);
  });

  test('points to the inbox, and to a new link, when the email must be confirmed', async () => {
    const { submit, store } = open('/register', { msg: 'Created' });
    await submit(FORM);
    expect(await screen.findByRole('link', { name: 'Get a new link' })).toHaveAttribute(
      'href',
      '/verify-email',
    );
    expect(store.getState().auth.isAuthenticated).toBe(false);
  });

  test.each(['open', 'invite'])('takes an invitation while it is %s', async (registration) => {
    const path = '/register?redirect=%2Fabout#token=t0k&email=ada%2Bteam%40example.test';
    const { submit, sent } = open(path, created, { registration });
    const email = await screen.findByLabelText('Email');
    await waitFor(() => expect(email).toHaveValue('ada+team@example.test'));
    expect(email).toHaveAttribute('readonly');
    await submit({ Username: 'ada', ...PASSWORDS });

    await waitFor(() => expect(location.pathname).toBe('/about'));
    expect(sent()).toEqual([{ ...SENT, email: 'ada+team@example.test', invitation: 't0k' }]);
  });

  test.each([
    ['invite', '', /by invitation/],
    ['invite', '#token=of-another-link', /by invitation/],
    ['closed', '#token=t0k&email=ada%40example.test', /is closed/],
  ])('says why there is no form while it is %s, at "%s"', async (registration, hash, why) => {
    open(`/register${hash}`, created, { registration });
    expect(await screen.findByText(why)).toBeInTheDocument();
    expect(screen.queryByLabelText('Username')).not.toBeInTheDocument();
  });
});

describe('registration with a card', () => {
  const withKey = { stripePublishableKey: 'pk_test_1' };
  const challenge = () =>
    refusal(402, 'Confirm this with your bank.', {
      type: 'card_action_required',
      clientSecret: 'seti_1_secret',
    });
  const cardField = () => screen.getByRole('group', { name: 'Card' });

  beforeEach(() => {
    window.matchMedia = () => Object.assign(new EventTarget(), { matches: false });
    installStripeJs();
  });
  afterEach(() => delete window.askBank);

  test('spins in every state of the store, from the click through 3-D Secure to the end', async () => {
    const [first, bank, second] = [held(), held(), held()];
    const replies = [first, second];
    window.askBank = bank;
    const { submit, sent, actions, store } = open('/register', () => replies.shift()(), withKey);
    const steps = [];
    store.subscribe(() => steps.push({ after: actions.at(-1).type, state: store.getState() }));
    const expectSpinner = () =>
      expect(screen.getByRole('button', { name: 'Registering...' })).toBeDisabled();

    await submit({ ...FORM, 'Card number': 'secure' });
    await waitFor(() => expect(sent()).toHaveLength(1));
    expectSpinner();
    first.answer(challenge());
    await waitFor(() => expect(window.stripeCalls).toContain('handleNextAction'));
    expectSpinner();
    bank.answer(true);
    await waitFor(() => expect(sent()).toHaveLength(2));
    expectSpinner();
    second.answer(created());
    await screen.findByRole('heading', { name: 'Welcome, ada' });

    const at = (type) => steps.findIndex(({ after }) => after === type);
    const spins = steps.map(
      ({ state }) => +state.request.inProgress.includes('REGISTER__REQUESTED'),
    );
    expect(spins.join('')).toMatch(/^0+1+0+$/);
    expect(spins.indexOf(1)).toBe(at('REGISTER__REQUESTED') + 1);
    expect(spins[at('LOGIN__SUCCEEDED')]).toBe(1);
    const card = expect.stringMatching(/^ctoken_secure_/);
    expect(sent()).toEqual([{ ...SENT, card }, sent()[0]]);
    expect(JSON.stringify(steps)).not.toMatch(/ctoken|seti_1/);
  });

  test('asks nothing of Stripe while the form is not valid', async () => {
    const { submit, sent } = open('/register', created, withKey);
    await submit({ ...FORM, 'Repeat password': 'other', 'Card number': 'good' });

    await waitFor(() => expect(screen.getByLabelText('Repeat password')).toHaveFocus());
    expect(window.stripeElements.submitted).toBeUndefined();
    expect(sent()).toEqual([]);
  });

  test.each([
    ['incomplete', '', created, 'Your card number is incomplete.', 0],
    ['declined', 'declined', formError({ card: 'Declined.' }), 'Declined.', 1],
    ['refused by its bank', 'secure', challenge, 'Your bank did not confirm.', 1],
  ])('that is %s says so on the field, keeps the input and goes on', async (...row) => {
    const [, card, answer, message, requests] = row;
    window.askBank = async () => false;
    const { submit, sent, server, user } = open('/register', answer, withKey);
    await submit({ ...FORM, 'Card number': card });

    await waitFor(() => expect(cardField()).toHaveFocus());
    expect(cardField()).toHaveAccessibleDescription(message);
    expect(sent()).toHaveLength(requests);
    expect(screen.getByLabelText('Password')).toHaveValue('open sesame');

    await fill(user, { 'Card number': 'good' });
    await user.tab();
    expect(cardField()).toHaveAttribute('aria-invalid', 'false');
    server.routes['POST /register'] = created;
    await press(user, 'Register');
    await screen.findByRole('heading', { name: 'Welcome, ada' });
  });

  test('stops spinning and says so when the server cannot reach Stripe', async () => {
    const down = refusal(503, 'Cards cannot be checked right now.');
    const { submit } = open('/register', down, withKey);
    await submit({ ...FORM, 'Card number': 'good' });

    expect(await screen.findByRole('alert')).toHaveTextContent('Cards cannot be checked');
    expect(screen.getByRole('button', { name: 'Register' })).toBeEnabled();
    expect(screen.getByLabelText('Card number')).toHaveValue('good');
  });

  test('leaves brand and last four digits on the profile', async () => {
    const cards = [{ brand: 'amex', lastFour: '0005', paymentMethodId: 'pm_1' }];
    const routes = { 'GET /profile/u1/cards': cards };
    renderApp('/profile', { as: ADA, routes, settings: withKey });
    expect(await screen.findByText('American Express ending in 0005')).toBeInTheDocument();
  });
});
