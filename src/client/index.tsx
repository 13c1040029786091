import 'bootstrap/dist/css/bootstrap.min.css';
import 'font-awesome/css/font-awesome.css';
import './app/styles/theme.css';
import './app/styles/layout.css';
import './app/styles/parts.css';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { BrowserRouter } from 'react-router';
import { App } from './app/App.tsx';
import { developmentTools } from './app/development.ts';
import { firstPaintState } from './app/firstPaint.ts';
import { createStore } from './app/store.ts';
import { loadFullStylesWithChunks } from './app/styles/fullStyles.ts';
import { type PrerenderedElement, restorePrerendered } from './app/translation.ts';
import { createApi } from './shared/connectivity/api.ts';
import { storageAt } from './shared/connectivity/storage.ts';
import { basePathOf, type Settings } from './shared/settings/settings.ts';

declare global {
  interface Window {
    /** Set by an inline script of a pre-rendered page. */
    prerendered?: PrerenderedElement[];
  }
}

loadFullStylesWithChunks();

const root = document.getElementById('root') as HTMLElement;
const settings: Settings = JSON.parse(document.getElementById('settings')?.textContent ?? '');

const store = createStore({
  settings,
  storage: storageAt(basePathOf(settings)),
  api: createApi(settings),
  ...(process.env.NODE_ENV === 'production' ? {} : developmentTools()),
});

const app = (
  <Provider store={store} serverState={firstPaintState(settings)}>
    <BrowserRouter basename={basePathOf(settings)} useTransitions={false}>
      <App />
    </BrowserRouter>
  </Provider>
);

if (root.hasChildNodes()) {
  restorePrerendered(window.prerendered ?? []);
  // Synchronous, so that the browser cannot translate the page again before React has adopted it.
  flushSync(() => hydrateRoot(root, app));
} else {
  createRoot(root).render(app);
}
