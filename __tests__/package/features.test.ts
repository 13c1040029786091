// Edits a copy of the source as a fork would, builds it, and runs it on both databases.
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { MINUTE } from '../../src/server/shared/time.ts';
import { DATABASES, signUp, useDatabases } from '../support/faults/databases.ts';
import { PASSWORD } from '../support/server/client.ts';
import { send } from '../support/server/http.ts';
import { startServer } from '../support/server/process.ts';
import { freshClone, run, serve } from './newcomer.ts';

const storageOn = useDatabases();
const FOYER = [process.execPath, 'dist/server/cli.js'];
const LIST = 'src/server/manifests.ts';

function createFork() {
  const folder = freshClone();
  fs.symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  const read = (path) => fs.readFileSync(join(folder, path), 'utf8');
  function write(path, text) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), text);
  }
  return {
    folder,
    read,
    write,
    remove: (path) => fs.rmSync(join(folder, path), { recursive: true }),
    /** Returns how many lines it deleted. */
    deleteLines(path, text) {
      const lines = read(path).split('\n');
      write(path, lines.filter((line) => !line.includes(text)).join('\n'));
      return lines.filter((line) => line.includes(text)).length;
    },
    checkTypes: () =>
      run(folder, [
        process.execPath,
        'node_modules/typescript/bin/tsc',
        '-p',
        'src/server',
        '--noEmit',
      ]),
    build: (...parts) => run(folder, [process.execPath, 'scripts/run.js', 'build', ...parts]),
    serve: (env) => serve(folder, [...FOYER, 'serve'], env),
  };
}

async function logIn(server, username) {
  const browser = server.visitor();
  expect((await browser.logIn(username)).status).toBe(200);
  return browser;
}

/** Runs this checkout, which has posts, and lets ada and bob each write one. */
async function writePosts(database) {
  const env = await storageOn(database);
  const server = await startServer(env);
  for (const title of ['ada', 'bob']) {
    await (await signUp(server, title)).post('/posts', { title, body: 'Some text' });
  }
  await server.stop();
  return env;
}

async function expectNoPosts(fork, env) {
  const server = await fork.serve(env);
  const guest = await signUp(server, 'guest');
  expect((await guest.get('/posts')).status).toBe(404);
  expect((await guest.get('/settings')).body.posts).toBe(false);
  await guest.post(`/profile/${guest.id}/delete`, { current_password: PASSWORD });
  return server;
}

test(
  'a fork drops posts by its folders and one line a side, and every database still opens',
  async () => {
    const fork = createFork();
    for (const path of ['server/features/posts', 'client/features/posts', 'contract/posts.ts']) {
      fork.remove(`src/${path}`);
    }
    expect(fork.deleteLines(LIST, 'features/posts/')).toBe(1);
    const clientFiles = fs
      .readdirSync('src/client', { recursive: true })
      .filter((name) => /^(?!features).*\.tsx?$/.test(name));
    const deleted = clientFiles.map((name) =>
      fork.deleteLines(`src/client/${name}`, 'features/posts/'),
    );
    expect(deleted.filter(Boolean)).toEqual([1]);
    for (const path of fs.readdirSync(join(fork.folder, '__tests__'), { recursive: true })) {
      if (basename(path).startsWith('posts.')) fork.remove(`__tests__/${path}`);
    }
    fork.deleteLines('__tests__/server/permissions.test.ts', '/posts');
    expect(fork.deleteLines('docs/security.md', '| `posts` |')).toBe(1);
    const checks = ['types', 'unused', 'docs', 'test-files'];
    await run(fork.folder, [process.execPath, 'scripts/run.js', 'check', ...checks]);
    await fork.build();

    const existing = [];
    for (const database of DATABASES) {
      await (await expectNoPosts(fork, await storageOn(database))).stop();
      existing.push(await writePosts(database));
      await (await expectNoPosts(fork, existing.at(-1))).stop();
    }

    fork.remove('src/server/db/migrations/004-posts.ts');
    fork.deleteLines('src/server/db/migrations/index.ts', '004-posts');
    await fork.checkTypes();
    await fork.build('server');
    for (const database of DATABASES) {
      await (await expectNoPosts(fork, await storageOn(database))).stop();
    }
    for (const env of existing) {
      const server = await expectNoPosts(fork, env);
      const bob = await logIn(server, 'bob');
      await bob.post(`/profile/${bob.id}/delete`, { current_password: PASSWORD });
      await server.stop();
    }

    const [onSqlite] = existing;
    const { DATABASE_URL } = await storageOn('PostgreSQL');
    await run(fork.folder, [...FOYER, 'db', 'copy', DATABASE_URL], onSqlite);
    const APP_SECRET = fs.readFileSync(join(onSqlite.DATA_DIR, 'secret'), 'utf8').trim();

    for (const env of [...existing, { ...onSqlite, DATABASE_URL, APP_SECRET }]) {
      const withPosts = await startServer(env);
      const ada = await logIn(withPosts, 'ada');
      expect((await ada.get('/posts')).body).toMatchObject([{ title: 'ada' }]);
      await withPosts.stop();
    }
  },
  20 * MINUTE,
);

test(
  'a copy of posts under another name needs one line, and a name left unchanged is reported',
  async () => {
    const fork = createFork();
    const rename = (text) =>
      text
        .replace(/\b(?<!api\.)post\b|post(?=[sA-Z])/g, 'note')
        .replaceAll('Post', 'Note')
        .replaceAll('POSTS', 'NOTES');
    const own = fs
      .readdirSync('src/server/features/posts')
      .map((name) => `src/server/features/posts/${name}`);
    for (const path of [...own, 'src/contract/posts.ts'])
      fork.write(rename(path), rename(fork.read(path)));
    fork.write(
      LIST,
      `${fork.read(LIST)}export { notes } from './features/notes/notes.manifest.ts';\n`,
    );
    await fork.checkTypes();
    await fork.build('server');
    fs.cpSync('dist/client', join(fork.folder, 'dist/client'), { recursive: true });

    for (const database of DATABASES) {
      const server = await fork.serve({ ...(await writePosts(database)), POSTS: 'off' });
      const ada = await logIn(server, 'ada');
      expect((await ada.post('/notes', { title: 'A note', body: 'Some text' })).status).toBe(201);
      expect((await ada.get(`/profile/${ada.id}/export`)).body.notes).toHaveLength(1);
      expect((await ada.get('/settings')).body).toMatchObject({ notes: true, posts: false });
      expect((await send(`${server.url}/login`)).text).toContain('"notes":true');
      await server.stop();
    }

    for (const [file, renamed, message] of [
      ['manifest', "name: 'notes'", 'Both notes and posts declare the feature name "posts"'],
      ['manifest', "'NOTES'", 'Both notes and posts declare the setting "POSTS"'],
      ['service', "limit('notes'", 'Both notes and posts declare the rate limit "posts"'],
    ]) {
      const path = `dist/server/features/notes/notes.${file}.js`;
      const built = fork.read(path);
      fork.write(
        path,
        built.replace(renamed, renamed.replace('notes', 'posts').replace('NOTES', 'POSTS')),
      );
      await expect(fork.serve(await storageOn('SQLite'))).rejects.toThrow(message);
      fork.write(path, built);
    }

    const routes = 'dist/server/features/notes/notes.routes.js';
    fork.write(routes, `import '../../features.js';\n${fork.read(routes)}`);
    await expect(fork.serve(await storageOn('SQLite'))).rejects.toThrow('notes never loads');
  },
  10 * MINUTE,
);

test.each([
  'features.js',
  'manifests.js',
  'features/files/files.manifest.js',
  'features/files/files.routes.js',
  'shared/config/settings.js',
  'shared/config/public-settings.js',
  'db/migrate.js',
])('%s can be the first import of a program', async (file) => {
  const program = `await import('./dist/server/${file}');
    const { features } = await import('./dist/server/features.js');
    console.log(features.every(Boolean));`;
  const { stdout } = await run('.', [process.execPath, '--input-type=module', '-e', program]);
  expect(stdout).toBe('true\n');
});
