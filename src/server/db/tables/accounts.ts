import type { Generated } from 'kysely';
import type { Role } from '../../../contract/accounts.ts';
import type { Instant } from '../../shared/time.ts';

interface AccountsTable {
  id: string;
  name: string;
  nameKey: Generated<string>;
  /** True while it has no active manager. It is stored so that an index can list such accounts. */
  unmanaged: Generated<boolean>;
  createdAt: Instant;
}

interface MembershipsTable {
  accountId: string;
  userId: string;
  role: Role;
  /**
   * The user who added this member by id, without an invitation. Null if the member chose to join.
   */
  addedBy: string | null;
  createdAt: Instant;
}

interface InvitationsTable {
  id: string;
  accountId: string;
  senderId: string;
  secretHash: string;
  email: string;
  emailKey: string;
  role: Role;
  /** True once a new user has joined by signing up with it. Nobody else can use it then. */
  redeemed: boolean;
  createdAt: Instant;
  expiresAt: Instant;
}

interface FilesTable {
  /** Also the name that its bytes are stored under. */
  id: string;
  accountId: string;
  /** Null once the uploader is deleted. The file belongs to the account, and stays. */
  uploaderId: string | null;
  originalName: string;
  displayedName: string;
  extension: string;
  mediaType: string;
  size: number;
  createdAt: Instant;
}

/** Content that may be on disk but has no row in `files`: a running upload, or a deleted file. */
interface LooseFilesTable {
  id: string;
  sweepAt: Instant;
}

export interface AccountTables {
  accounts: AccountsTable;
  memberships: MembershipsTable;
  invitations: InvitationsTable;
  files: FilesTable;
  looseFiles: LooseFilesTable;
}
