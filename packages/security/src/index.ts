export { type AuthenticateOptions, authenticate } from "./authenticate.ts";
export { InvalidTokenError, type InvalidTokenReason } from "./challenge.ts";
export type { JwtAlgorithm } from "./jwt/algorithms.ts";
export type { Claims } from "./jwt/claims.ts";
export { createJwt, type Jwt, type SignOptions } from "./jwt/create-jwt.ts";
export { jwtOf } from "./jwt/jwt-of.ts";
export type { JwtKey, KeyMaterial } from "./jwt/keys.ts";
export type { JwtOptions } from "./jwt/options.ts";
export type { JwksOptions } from "./jwt/remote-keys.ts";
export { hashPassword, needsRehash, type PasswordOptions, verifyPassword } from "./passwords/passwords.ts";
export { type ApiKeyOptions, apiKey } from "./schemes/api-key.ts";
export { type BasicCredentials, httpBasic } from "./schemes/http-basic.ts";
export { type HttpBearerOptions, httpBearer } from "./schemes/http-bearer.ts";
export {
  type OAuth2AuthorizationCodeOptions,
  type OAuth2PasswordOptions,
  type OpenIdConnectOptions,
  oauth2AuthorizationCodeBearer,
  oauth2PasswordBearer,
  openIdConnect,
} from "./schemes/oauth2.ts";
export { oauth2PasswordForm, type PasswordForm } from "./schemes/password-form.ts";
export type { SchemeOptions, SecurityScheme } from "./schemes/scheme.ts";
export { tokenClaims } from "./token-claims.ts";
export type { TokenOptions } from "./token-guard.ts";
