import { profile } from '../../src/client/features/profile/profile.reducer.ts';
import { ADA } from '../support/client/fakeServer.ts';
import { testResource } from '../support/unit/reducers.ts';

testResource(profile, { key: 'profile', prefix: 'PROFILE', args: 'u1', data: ADA });
