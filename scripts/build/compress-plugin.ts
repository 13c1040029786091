import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';
import webpack, { type Compilation, type Compiler } from 'webpack';

const ENCODERS = {
  br: (bytes: Buffer): Promise<Buffer> => promisify(brotliCompress)(bytes),
  gz: (bytes: Buffer): Promise<Buffer> => promisify(gzip)(bytes, { level: 9 }),
};

async function compressAssets(compilation: Compilation): Promise<void> {
  const cache = compilation.getCache('compress');
  const assets = compilation.getAssets().filter(({ name }) => /\.(js|css|svg)$/.test(name));
  const jobs = assets.flatMap(({ name, source }) =>
    Object.entries(ENCODERS).map(async ([extension, encode]) => {
      const file = `${name}.${extension}`;
      // The file's name contains a hash of its content, so the name alone is a safe cache key.
      const bytes = await cache.providePromise(file, null, () => encode(source.buffer()));
      compilation.emitAsset(file, new webpack.sources.RawSource(bytes));
    }),
  );
  await Promise.all(jobs);
}

/** Writes a brotli and a gzip copy beside each asset, so the server need not compress it. */
export function compressPlugin(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap('compress', (compilation) => {
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_TRANSFER;
    compilation.hooks.processAssets.tapPromise({ name: 'compress', stage }, () =>
      compressAssets(compilation),
    );
  });
}
