import { type ReactElement, useEffect } from 'react';
import { useDispatch } from 'react-redux';
import { change, ReduxField, type WrappedFieldProps } from '../../../shared/form/redux-form.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { PasskeyAnswer } from '../components/PasskeyAnswer.tsx';
import { answerRequested } from '../proof-passkey.actions.ts';
import { proofPasskeyFeature } from '../proof-passkey.saga.ts';

const required = (answer: unknown): string | undefined =>
  answer ? undefined : 'Confirm this change with your passkey.';

function Answer({ input: { name, value }, meta }: WrappedFieldProps): ReactElement {
  useFeature(proofPasskeyFeature);
  const { form, touched, error } = meta;
  const dispatch = useDispatch();
  const ask = useSubmit(answerRequested, { form });

  // If the user switches to a code, the form must not send this answer in its place.
  useEffect(() => () => void dispatch(change(form, name, '')), [dispatch, form, name]);

  return (
    <PasskeyAnswer isAnswered={Boolean(value)} error={touched ? error : undefined} ask={ask} />
  );
}

export default function ProofPasskeyField(): ReactElement {
  return <ReduxField name="passkey" component={Answer} validate={required} />;
}
