// redux-form is no longer maintained, so this is the only file that imports it.
export {
  change,
  Field as ReduxField,
  type FormStateMap,
  initialize,
  type InjectedFormProps,
  reducer as formReducer,
  reduxForm,
  setSubmitSucceeded,
  stopSubmit,
  type WrappedFieldProps,
} from 'redux-form';
