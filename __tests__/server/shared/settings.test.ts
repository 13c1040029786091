import { loadConfig } from '../../../src/server/shared/config/config.ts';

describe('settings', () => {
  test('need no value, and an empty one counts as none', () => {
    expect(loadConfig({ PORT: '4000', PUBLIC_URL: '' })).toMatchObject({
      host: '127.0.0.1',
      publicUrl: 'http://localhost:4000',
      basePath: '',
      rateLimits: true,
    });
  });

  test.each([
    ['PORT', '80a'],
    ['PORT', '70000'],
    ['PUBLIC_URL', 'example.test'],
    ['PUBLIC_URL', 'https://example.test/?a=1'],
    ['DATABASE_URL', 'mysql://user:hunter2@db'],
    ['APP_SECRET', 'hunter2'],
    ['RATE_LIMITS', 'maybe'],
    ['TRUST_PROXY', '1'],
    ['CORS_ORIGINS', '*'],
    ['EMAIL_VERIFICATION', 'yes'],
    ['SMTP_URL', 'mail.example.test'],
    ['COOKIE_DOMAIN', 'other.test'],
  ])('%s=%s stops with the name and without the value', (name, value) => {
    const load = () => loadConfig({ [name]: value });
    expect(load).toThrow(new RegExp(`^${name} must be`));
    expect(load).not.toThrow('hunter2');
  });

  test('PostgreSQL needs APP_SECRET', () => {
    expect(() => loadConfig({ DATABASE_URL: 'postgres://localhost/foyer' })).toThrow('APP_SECRET');
  });
});
