import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { Button } from 'reactstrap';
import type { InvitationPreview } from '../../../../contract/invitations.ts';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { TakenEmailHint } from '../../email/components/TakenEmailHint.tsx';

interface Props {
  invitation: InvitationPreview;
  /** Who is signed in, if anybody is. */
  viewer: { userId?: string; username?: string };
  isRegistrationClosed: boolean;
  /** The query and fragment that make the login and registration pages return to this page. */
  returnSuffix: string;
  accept: Submit;
  onLogout: () => void;
}

/** The one thing that the holder of an invitation can do next. */
export function NextStep({ invitation, viewer, ...props }: Props): ReactElement {
  const email = <strong>{invitation.email}</strong>;
  if (!invitation.userId && props.isRegistrationClosed) {
    return (
      <p className="mb-0">
        Nobody has registered {email}, and registration is closed. If you log in with another
        address, ask for an invitation to that one.
      </p>
    );
  }
  if (!viewer.userId) {
    const [page, verb] = invitation.userId ? ['/login', 'Log in'] : ['/register', 'Register'];
    return (
      <>
        <p>This invitation is for {email}.</p>
        <Link className="btn btn-primary" to={page + props.returnSuffix}>
          {verb} to join
        </Link>
        {invitation.userId && <TakenEmailHint />}
      </>
    );
  }
  if (viewer.userId !== invitation.userId) {
    return (
      <>
        <p>
          You are logged in as <strong>{viewer.username}</strong>, but this invitation is for{' '}
          {email}. Only that address can accept it.
        </p>
        <Button color="primary" onClick={props.onLogout}>
          Log out and continue
        </Button>
      </>
    );
  }
  return (
    <RequestButton color="primary" busy="Joining..." request={props.accept}>
      Accept invitation
    </RequestButton>
  );
}
