import { ApiError } from '../../shared/errors.ts';
import { FormError } from '../../shared/form-errors.ts';

export const requestExpired = (): ApiError =>
  new ApiError(404, 'request_expired', 'This request has expired, or has already been answered.');

export const notReady = (): ApiError =>
  new ApiError(409, 'not_ready', 'This request cannot be allowed now. Reload the page.');

export const wrongDeviceCode = (): ApiError =>
  new FormError({ code: ['This code is wrong, or has expired. Check it on your device.'] });
