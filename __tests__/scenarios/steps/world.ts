import {
  After,
  defineParameterType,
  setDefaultTimeout,
  setWorldConstructor,
} from '@cucumber/cucumber';
import { cleanUp } from '../../support/server/cleanup.ts';
import { PASSWORD } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';

class World {
  settings = {};
  browsers = new Map();
  /** What `{name}` stands for in a step: a user's id, or anything that a step has named. */
  names = new Map([['password', PASSWORD]]);
  started;
  reply;

  foyer() {
    return (this.started ??= startFoyer(this.settings));
  }

  /** Somebody who has not registered or logged in is a visitor, who keeps cookies all the same. */
  async browser(name) {
    if (!this.browsers.has(name)) this.browsers.set(name, (await this.foyer()).visitor());
    return this.browsers.get(name);
  }

  fill(text) {
    return text.replace(/\{([a-zA-Z]\w*)\}/g, (_, name) => {
      if (!this.names.has(name)) throw new Error(`Nothing is called {${name}}`);
      return this.names.get(name);
    });
  }
}

setWorldConstructor(World);
setDefaultTimeout(30_000);
After(cleanUp);

defineParameterType({
  name: 'person',
  regexp: /a visitor|[a-z]+(?:'s phone)?/,
  transformer: String,
});
defineParameterType({
  name: 'people',
  regexp: /[a-z]+(?:(?:, | and )[a-z]+)*/,
  transformer: (list) => list.split(/, | and /),
});
defineParameterType({ name: 'method', regexp: /GET|POST|PUT|PATCH|DELETE/, transformer: String });
