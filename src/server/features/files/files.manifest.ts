import {
  integer,
  matching,
  optional,
  type Reader,
  setting,
  type Setting,
  toggle,
  webAddress,
} from '../../shared/config/readers.ts';
import { secretSetting } from '../../shared/config/secret-setting.ts';
import { OperatorError } from '../../shared/errors.ts';
import { defineManifest } from '../../shared/manifest.ts';

/** Services disagree on how other characters in a path are signed, so only plain ones may be used. */
const bucketUrl: Reader<string> = {
  expected:
    "the bucket's http or https URL, with no keys or query in it and only letters, digits and " +
    '-_.: in its path, such as https://s3.example.com/bucket',
  parse(text) {
    const url = webAddress.parse(text);
    return url && /^(\/[\w.:-]+)*\/?$/.test(new URL(url).pathname) ? url : undefined;
  },
};

const region = matching(/^[\w-]+$/, 'the name of a region, such as eu-central-1');
const key = matching(/^[!-~]+$/, 'the key as the service shows it, with no spaces');

const s3Url = optional('S3_URL', bucketUrl);

/** A key without the URL is refused too, because the files would go to the disk unnoticed. */
const withS3Url = (own: Setting<string | undefined>): Setting<string | undefined> => ({
  ...own,
  read(env) {
    const [url, value] = [s3Url.read(env), own.read(env)];
    if (url && !value) throw new OperatorError(`${own.name} is required with S3_URL.`);
    if (value && !url) throw new OperatorError(`S3_URL is required with ${own.name}.`);
    return value;
  },
});

export const files = defineManifest({
  name: 'files',
  settings: {
    files: setting('FILES', toggle, true),
    maxFileMb: setting('MAX_FILE_MB', integer(1, 100_000), 25),
    accountQuotaMb: setting('ACCOUNT_QUOTA_MB', integer(1, 100_000_000), 1024),
    maxFilesPerAccount: setting('MAX_FILES_PER_ACCOUNT', integer(1, 100_000_000), 100_000),
    s3Url,
    s3Region: optional('S3_REGION', region),
    s3AccessKeyId: withS3Url(secretSetting('S3_ACCESS_KEY_ID', key)),
    s3SecretAccessKey: withS3Url(secretSetting('S3_SECRET_ACCESS_KEY', key)),
  },
  publicSettings: (config) => ({ files: config.files }),
});
