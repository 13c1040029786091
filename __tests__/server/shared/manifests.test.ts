import { features } from '../../../src/server/features.ts';
import { loadConfig } from '../../../src/server/shared/config/config.ts';
import { mergeSettings } from '../../../src/server/shared/config/merge-settings.ts';
import { publicSettings } from '../../../src/server/shared/config/public-settings.ts';
import { setting, toggle } from '../../../src/server/shared/config/readers.ts';
import { loadFeatures } from '../../../src/server/shared/load-features.ts';
import { limit } from '../../../src/server/shared/rate-limits.ts';
import { onCleanUp } from '../../support/server/cleanup.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { addManifest } from '../../support/server/notes-feature.ts';

const switchNamed = (name) => setting(name, toggle, true);

describe("a manifest's settings", () => {
  test('are read and checked with those of the core', () => {
    expect(loadConfig({ MAX_FILE_MB: '3' })).toMatchObject({ maxFileMb: 3, accountQuotaMb: 1024 });
    expect(() => loadConfig({ MAX_FILE_MB: 'big' })).toThrow(/^MAX_FILE_MB must be/);
  });

  test.each([
    [{ other: switchNamed('NOTES') }, 'Both notes and tasks declare the setting "NOTES"'],
    [{ notes: switchNamed('TASKS') }, 'Both notes and tasks declare the config key "notes"'],
    [{ other: switchNamed('DEBUG') }, 'Both the core and tasks declare the setting "DEBUG"'],
  ])('may not clash (%#)', (settings, message) => {
    const listed = [
      { name: 'notes', settings: { notes: switchNamed('NOTES') } },
      { name: 'tasks', settings },
    ];
    expect(() => mergeSettings({ debug: switchNamed('DEBUG') }, listed)).toThrow(message);
  });
});

describe("a manifest's public settings", () => {
  test('are in the reply and in the OpenAPI document', async () => {
    const own = { notes: false, noteRatio: 1.5, noteTitle: 'Mine', noteTags: [{ name: 'a' }] };
    addManifest({ name: 'notes', publicSettings: () => ({ ...own, noteUnset: undefined }) });
    const visitor = (await startFoyer()).visitor();
    const { body } = await visitor.get('/settings');
    expect(body).toMatchObject({ appName: 'Foyer', ...own });
    expect(body).not.toHaveProperty('noteUnset');

    const { paths } = (await visitor.get('/openapi.json')).body;
    const { schema } = paths['/api/settings'].get.responses[200].content['application/json'];
    expect(schema.properties).toMatchObject({
      notes: { type: 'boolean' },
      noteRatio: { type: 'number' },
      noteTitle: { type: 'string' },
      noteTags: {},
    });
  });

  test("may not replace the core's", () => {
    addManifest({ name: 'notes', publicSettings: () => ({ appName: 'Notes' }) });
    expect(() => publicSettings(loadConfig({}))).toThrow(
      'Both the core and notes declare the public setting "appName"',
    );
  });
});

describe("a manifest's code", () => {
  const declaring = (name, limitName) => ({
    name,
    load: async () => (limit(limitName, 1, 1000), { expiring: [name] }),
  });

  test("may not take another feature's rate limit name", async () => {
    await expect(loadFeatures([declaring('notes', 'sign-ups')])).rejects.toThrow(
      'Both the core and notes declare the rate limit "sign-ups".',
    );
    await expect(
      loadFeatures([declaring('notes', 'writes'), declaring('tasks', 'writes')]),
    ).rejects.toThrow('Both notes and tasks declare the rate limit "writes".');
  });

  test('may not declare a rate limit twice', async () => {
    const { load } = declaring('notes', 'edits');
    await expect(loadFeatures([{ name: 'notes', load: () => load().then(load) }])).rejects.toThrow(
      /^The feature notes.* "edits" twice/,
    );
  });

  test('is loaded in order, even if features without a manifest share a rate limit', async () => {
    limit('exports', 10, 1000);
    const listed = [declaring('a', 'of a'), { name: 'b' }, declaring('c', 'of c')];
    expect(await loadFeatures(listed)).toEqual([{ expiring: ['a'] }, { expiring: ['c'] }]);
  });
});

test('a feature without a manifest works from the list, which is also on the context', async () => {
  features.push({
    apiRoutes: (api, ctx, given) =>
      void api.get('/own', async () => ({ isSameList: given === (await ctx.features()) })),
    exportUser: async () => ({ own: 'data' }),
  });
  onCleanUp(() => features.pop());
  const ada = await (await startFoyer()).signUp('ada');
  expect((await ada.get('/own')).body).toEqual({ isSameList: true });
  expect((await ada.get(`/profile/${ada.id}/export`)).body.own).toBe('data');
});
