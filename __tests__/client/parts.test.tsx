import { describe, expect, jest, test } from '@jest/globals';
import { screen, waitFor } from '@testing-library/react';
import { useEffect, useState } from 'react';
import { ConfirmButton } from '../../src/client/shared/components/ConfirmButton.tsx';
import { Loaded } from '../../src/client/shared/components/Loaded.tsx';
import { callApi } from '../../src/client/shared/connectivity/context.ts';
import { Field } from '../../src/client/shared/form/Field.tsx';
import { Form } from '../../src/client/shared/form/Form.tsx';
import { SubmitButton } from '../../src/client/shared/form/SubmitButton.tsx';
import { defineRequest } from '../../src/client/shared/request/request.actions.ts';
import { onSubmit } from '../../src/client/shared/request/request.saga.ts';
import { useSubmit } from '../../src/client/shared/request/useSubmit.ts';
import { onLoad, reload } from '../../src/client/shared/resource/resource.saga.ts';
import { defineResource } from '../../src/client/shared/resource/resource.ts';
import { useResource } from '../../src/client/shared/resource/useResource.ts';
import { useFeature } from '../../src/client/shared/store/feature.ts';
import { fill, press, renderApp } from '../support/client/app.tsx';
import { ADA, formError, held, refusal, reply } from '../support/client/fakeServer.ts';

// A small feature made of the shared parts.
const notes = defineResource('notes');
const saveRequested = defineRequest('NOTE_SAVE__REQUESTED');
const feature = {
  slices: [notes],
  watchers: [
    onLoad(notes, (api, folder) => api.get(`/notes?folder=${folder}`)),
    onSubmit(saveRequested, function* ({ payload }) {
      yield* callApi((api) => api.post('/notes', payload));
      yield* reload(notes);
    }),
  ],
};

function Notes() {
  useFeature(feature);
  const [folder, setFolder] = useState('a');
  const loaded = useResource(notes, folder);
  return (
    <>
      <button onClick={() => setFolder('b')}>Next folder</button>
      <Loaded from={loaded} empty="No notes yet.">
        {(list) => <p title={loaded.etag}>{list.join()}</p>}
      </Loaded>
    </>
  );
}

function NoteForm(props) {
  useFeature(feature);
  return (
    <Form {...useSubmit(saveRequested, { folder: 'a' })} {...props}>
      <Field name="title" label="Title" />
      <Field name="body" type="textarea" label="Body" optional />
      <Field name="colour" type="select" label="Colour" optional>
        <option>red</option>
        <option>blue</option>
      </Field>
      <Field name="pinned" type="checkbox" label="Pinned" />
      <SubmitButton busy="Saving...">Save</SubmitButton>
    </Form>
  );
}

const show = (ui, routes) => renderApp('/', { as: ADA, ui, routes });

describe('a resource', () => {
  test('goes from loading to failed, and on retry to empty', async () => {
    const list = held();
    const { user, server } = show(<Notes />, { 'GET /notes': list });
    expect(screen.getByRole('status')).toHaveTextContent('Loading...');
    list.answer(refusal(503, 'Busy'));
    expect(await screen.findByRole('alert')).toHaveTextContent('Busy');

    server.routes['GET /notes'] = [];
    await press(user, 'Try again');
    expect(await screen.findByText('No notes yet.')).toBeVisible();
  });

  test("keeps the ETag, and follows a Link header's query to the last page", async () => {
    const Link = '<https://elsewhere.test/api/notes?folder=a&after=two>; rel="next"';
    const { user } = show(<Notes />, {
      'GET /notes?folder=a': reply(200, ['one', 'two'], { Link, ETag: '"7"' }),
      'GET /notes?folder=a&after=two': ['three'],
    });
    expect(await screen.findByTitle('"7"')).toHaveTextContent('one,two');
    await press(user, 'Show more');
    await screen.findByText('one,two,three');
    expect(screen.queryByRole('button', { name: 'Show more' })).toBeNull();
  });

  test('a slow reply does not replace a newer one', async () => {
    const slow = held();
    const routes = { 'GET /notes?folder=a': slow, 'GET /notes?folder=b': ['new'] };
    const { user, store } = show(<Notes />, routes);
    await press(user, 'Next folder');
    await screen.findByText('new');
    slow.answer(['old']);
    await new Promise((resolve) => setTimeout(resolve));
    expect(store.getState().notes.data).toEqual(['new']);
    expect(store.getState().request).toEqual({ sendingRequest: false, inProgress: [] });
  });

  test('is loaded again after a change, by a feature that is added only once', async () => {
    const saved = [];
    const ui = [<Notes key="list" />, <NoteForm key="form" resetOnSuccess />];
    const { user } = show(ui, {
      'GET /notes': () => saved,
      'POST /notes': ({ body }) => saved.push(body.title),
    });
    await fill(user, { Title: 'Milk' });
    await press(user, 'Save');
    await screen.findByText('Milk');
    await waitFor(() => expect(screen.getByLabelText('Title')).toHaveValue(''));
    expect(saved).toEqual(['Milk']);
  });
});

describe('a form', () => {
  const initialValues = { title: 'Milk', body: 'Oat', colour: 'blue' };

  test('starts from its initial values and sends every kind of field', async () => {
    const onSuccess = jest.fn();
    const ui = <NoteForm initialValues={initialValues} onSuccess={onSuccess} />;
    const { user, server } = show(ui, { 'POST /notes': reply(201) });
    expect(screen.getByLabelText('Title')).toHaveValue('Milk');
    expect(screen.getByLabelText('Colour')).toHaveValue('blue');
    await fill(user, { Body: '' });
    await user.selectOptions(screen.getByLabelText('Colour'), 'red');
    await user.click(screen.getByLabelText('Pinned'));
    await press(user, 'Save');

    await waitFor(() => expect(onSuccess).toHaveBeenCalledTimes(1));
    expect(server.sent('POST /notes')[0].body).toEqual({
      folder: 'a',
      title: 'Milk',
      body: '',
      colour: 'red',
      pinned: true,
    });
  });

  test('can appear later, or replace a form of the same name', async () => {
    function Late() {
      const [step, setStep] = useState(0);
      useEffect(() => setStep(1), []);
      return (
        <>
          <button onClick={() => setStep(2)}>Other note</button>
          {step > 0 && <NoteForm key={step} initialValues={{ title: `Note ${step}` }} />}
        </>
      );
    }
    const { user, server } = show([<Notes key="a" />, <Late key="b" />], {
      'GET /notes': [],
      'POST /notes': formError({ title: 'Taken.' }),
    });
    await fill(user, { Body: 'Of the first' });
    await press(user, 'Other note');
    await press(user, 'Save');
    await screen.findByText('Taken.');
    expect(server.sent('POST /notes')[0].body).toEqual({ folder: 'a', title: 'Note 2' });
  });

  test('shows each problem on its field, and the rest as a notification', async () => {
    const onSuccess = jest.fn();
    const { user, store } = show(<NoteForm initialValues={initialValues} onSuccess={onSuccess} />, {
      'POST /notes': formError({ body: ['A.', 'B.', 'C.'], folder: 'The folder is full.' }),
    });
    await press(user, 'Save');

    const body = screen.getByLabelText('Body');
    await waitFor(() => expect(body).toHaveFocus());
    expect(body).toHaveAccessibleDescription('A, B, and C.');
    expect(screen.getByLabelText('Title')).toBeValid();
    expect(store.getState().notifications).toEqual([
      { tone: 'danger', message: 'The folder is full.' },
    ]);
    expect(onSuccess).not.toHaveBeenCalled();
    await user.type(body, '!');
    expect(body).toBeValid();
  });

  test("does not spin for another's request", async () => {
    const { store } = show([<Notes key="a" />, <NoteForm key="b" />], { 'GET /notes': held() });
    await waitFor(() => expect(store.getState().request.sendingRequest).toBe(true));
    expect(screen.getByRole('button', { name: 'Save' })).toBeEnabled();
  });
});

test('a dialog asks first, and the page still scrolls when its owner goes with it', async () => {
  function Row() {
    const [isGone, setGone] = useState(false);
    const texts = { question: 'Delete it?', detail: 'For good.', confirm: 'Yes, delete' };
    return isGone ? (
      'Gone'
    ) : (
      <ConfirmButton {...texts} onConfirm={() => setGone(true)}>
        Delete
      </ConfirmButton>
    );
  }
  const { user } = show(<Row />);
  await press(user, 'Delete');
  expect(screen.getByRole('button', { name: 'Cancel' })).toHaveFocus();
  await press(user, 'Cancel');
  expect(screen.getByRole('button', { name: 'Delete' })).toHaveFocus();

  await press(user, 'Delete');
  expect(screen.getByRole('dialog', { name: 'Delete it?' })).toBeVisible();
  expect(document.body).toHaveStyle({ overflow: 'hidden' });
  await press(user, 'Yes, delete');
  await screen.findByText('Gone');
  expect(document.body).not.toHaveStyle({ overflow: 'hidden' });
  expect(document.body).not.toHaveClass('modal-open');
});
