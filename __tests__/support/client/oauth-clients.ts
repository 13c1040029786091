export const GRAFANA = {
  clientId: 'c1',
  issuer: 'https://id.example.test',
  name: 'Grafana',
  source: 'operator',
  public: false,
  redirectUris: ['https://grafana.example.test/callback'],
  postLogoutRedirectUris: [],
  grantTypes: ['authorization_code', 'device_code', 'client_credentials'],
  scopes: [],
  resources: [],
  requireSecondFactor: false,
};
