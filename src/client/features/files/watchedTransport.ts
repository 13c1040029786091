import type { Transport } from '../../shared/connectivity/fetchReply.ts';

export interface Watcher {
  onProgress: (percent: number) => void;
  signal: AbortSignal;
}

/** Sends a form with XMLHttpRequest, because `fetch` does not report an upload's progress. */
export const watchedTransport =
  ({ onProgress, signal }: Watcher): Transport =>
  async (url, { method = 'POST', headers, body }) => {
    // The upload may have been cancelled while it waited for a new access token.
    if (signal.aborted) throw new Error('The upload was cancelled.');
    const request = new XMLHttpRequest();
    request.open(method, url);
    new Headers(headers).forEach((value, name) => request.setRequestHeader(name, value));
    request.upload.onprogress = ({ loaded, total }) =>
      onProgress(Math.floor((100 * loaded) / (total || 1)));
    signal.addEventListener('abort', () => request.abort());
    await new Promise((resolve, reject) => {
      request.onload = resolve;
      request.onerror = request.onabort = reject;
      request.send(body as FormData);
    });
    return new Response(request.responseText, { status: request.status });
  };
