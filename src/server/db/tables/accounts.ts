import type { Role } from '../../../contract/accounts.ts';
import type { Instant } from '../../shared/time.ts';

interface AccountsTable {
  id: string;
  name: string;
  createdAt: Instant;
}

interface MembershipsTable {
  accountId: string;
  userId: string;
  role: Role;
  /** Who added them by id, without asking them. Null if they chose to join. */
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
  /** A newcomer joined by signing up with it. It admits nobody else. */
  redeemed: boolean;
  createdAt: Instant;
  expiresAt: Instant;
}

interface FilesTable {
  /** Also the name that its bytes are stored under. */
  id: string;
  accountId: string;
  /** A file is its account's, and outlives the user who uploaded it. */
  uploaderId: string | null;
  originalName: string;
  displayedName: string;
  extension: string;
  mediaType: string;
  size: number;
  createdAt: Instant;
}

/** Bytes that may be on disk and belong to no file: an upload under way, or a deletion. */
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
