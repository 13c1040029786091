import { Given, When } from '@cucumber/cucumber';

async function send(world, name, method, path, body) {
  const headers = { 'content-type': body && 'application/json', ...world.nextHeaders };
  world.nextHeaders = {};
  const browser = await world.browser(name);
  world.reply = await browser.request(method, world.fill(path), body && world.fill(body), headers);
}

Given('the next request has the header {word}: {}', function (name, value) {
  this.nextHeaders = { ...this.nextHeaders, [name.toLowerCase()]: this.fill(value) };
});

Given('the next request has no {word} header', function (name) {
  this.nextHeaders = { ...this.nextHeaders, [name.toLowerCase()]: undefined };
});

When('{person} sends {method} {word}', function (name, method, path) {
  return send(this, name, method, path);
});

When('{person} sends {method} {word} with {}', function (name, method, path, body) {
  return send(this, name, method, path, body);
});

When('{person} sends {method} {word} with:', function (name, method, path, body) {
  return send(this, name, method, path, body);
});
