/**
 * A stand-in for Stripe.js. Its card field takes the words `good`, `declined` and `secure`, and
 * 3-D Secure asks `window.askBank`. It uses nothing outside itself, so it can be served as a script.
 */
export function installStripeJs() {
  const refusal = (message) => ({ error: { message } });

  function createElements(options) {
    const label = document.createElement('label');
    label.append('Card number ', document.createElement('input'));
    const input = label.lastChild;
    const fields = {
      on: (type, listener) => (input.addEventListener(type, listener), fields),
      mount: (node) => node.append(label),
      destroy: () => label.remove(),
    };
    const elements = {
      options,
      create: () => fields,
      update: async (changes) => void Object.assign(options, changes),
      async submit() {
        elements.submitted = input.value;
        return input.value ? {} : refusal('Your card number is incomplete.');
      },
    };
    return elements;
  }

  window.stripeCalls = [];
  window.Stripe = Object.assign(
    (key) => ({
      elements: (options) => (window.stripeElements = createElements({ ...options, key })),
      async createConfirmationToken({ elements }) {
        if (!elements.submitted) throw new Error('elements.submit() must be called first.');
        window.stripeCalls.push('createConfirmationToken');
        const id = `ctoken_${elements.submitted}_${Math.random().toString(36).slice(2)}`;
        return { confirmationToken: { id } };
      },
      async handleNextAction({ clientSecret }) {
        window.stripeCalls.push('handleNextAction');
        return (await window.askBank(clientSecret)) ? {} : refusal('Your bank did not confirm.');
      },
    }),
    { version: 'endive' },
  );
}
