import { statusClass } from "./status-class.ts";

/** 400 */
export class BadRequest extends statusClass(400) {}
/** 401 */
export class Unauthorized extends statusClass(401) {}
/** 402 */
export class PaymentRequired extends statusClass(402) {}
/** 403 */
export class Forbidden extends statusClass(403) {}
/** 404 */
export class NotFound extends statusClass(404) {}
/** 405 */
export class MethodNotAllowed extends statusClass(405) {}
/** 406 */
export class NotAcceptable extends statusClass(406) {}
/** 407 */
export class ProxyAuthenticationRequired extends statusClass(407) {}
/** 408 */
export class RequestTimeout extends statusClass(408) {}
/** 409 */
export class Conflict extends statusClass(409) {}
/** 410 */
export class Gone extends statusClass(410) {}
/** 411 */
export class LengthRequired extends statusClass(411) {}
/** 412 */
export class PreconditionFailed extends statusClass(412) {}
/** 413 */
export class ContentTooLarge extends statusClass(413) {}
/** 414 */
export class UriTooLong extends statusClass(414) {}
/** 415 */
export class UnsupportedMediaType extends statusClass(415) {}
/** 416 */
export class RangeNotSatisfiable extends statusClass(416) {}
/** 417 */
export class ExpectationFailed extends statusClass(417) {}
/** 418 */
export class ImATeapot extends statusClass(418) {}
/** 421 */
export class MisdirectedRequest extends statusClass(421) {}
/** 422 */
export class UnprocessableContent extends statusClass(422) {}
/** 423 */
export class Locked extends statusClass(423) {}
/** 424 */
export class FailedDependency extends statusClass(424) {}
/** 425 */
export class TooEarly extends statusClass(425) {}
/** 426 */
export class UpgradeRequired extends statusClass(426) {}
/** 428 */
export class PreconditionRequired extends statusClass(428) {}
/** 429 */
export class TooManyRequests extends statusClass(429) {}
/** 431 */
export class RequestHeaderFieldsTooLarge extends statusClass(431) {}
/** 451 */
export class UnavailableForLegalReasons extends statusClass(451) {}
/** 500 */
export class InternalServerError extends statusClass(500) {}
/** 501 */
export class NotImplemented extends statusClass(501) {}
/** 502 */
export class BadGateway extends statusClass(502) {}
/** 503 */
export class ServiceUnavailable extends statusClass(503) {}
/** 504 */
export class GatewayTimeout extends statusClass(504) {}
/** 505 */
export class HttpVersionNotSupported extends statusClass(505) {}
/** 506 */
export class VariantAlsoNegotiates extends statusClass(506) {}
/** 507 */
export class InsufficientStorage extends statusClass(507) {}
/** 508 */
export class LoopDetected extends statusClass(508) {}
/** 510 */
export class NotExtended extends statusClass(510) {}
/** 511 */
export class NetworkAuthenticationRequired extends statusClass(511) {}
